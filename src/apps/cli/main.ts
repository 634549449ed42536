import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { HELP } from "./help.js";
import { causeOf, type Io, UsageError, warn } from "./terminal.js";

const SHARED = {
  encoding: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const OWN = {
  infer: {
    at: { type: "string" },
    js: { type: "boolean" },
    name: { type: "string" },
    camel: { type: "boolean" },
    convert: { type: "boolean" },
    out: { type: "string" },
  },
  import: {
    js: { type: "boolean" },
    camel: { type: "boolean" },
    convert: { type: "boolean" },
    only: { type: "string", multiple: true },
    exact: { type: "boolean" },
    out: { type: "string" },
  },
  check: {
    at: { type: "string" },
    export: { type: "string" },
    json: { type: "boolean" },
    out: { type: "string" },
    strict: { type: "boolean" },
  },
  playground: {
    out: { type: "string" },
  },
} as const;

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: { ...SHARED, ...OWN.infer, ...OWN.import, ...OWN.check },
    });
  } catch (error) {
    throw new UsageError(`${causeOf(error).split(". ")[0]}; see safeany --help`);
  }
}

/** Each verb's code, which is loaded only when it runs. */
const VERBS = {
  infer: async () => (await import("./infer.js")).infer,
  import: async () => (await import("./import.js")).importFiles,
  check: async () => (await import("./check.js")).check,
  playground: async () => (await import("./playground.js")).playground,
};

const isVerb = (word: string): word is keyof typeof VERBS => Object.hasOwn(VERBS, word);

async function dispatch(args: string[], io: Io, verbs: typeof VERBS): Promise<number> {
  const { values, positionals } = parse(args);
  const [command, ...files] = positionals;
  if (values.version) {
    const { version } = createRequire(import.meta.url)("safeany/package.json") as {
      version: string;
    };
    io.stdout.write(version + "\n");
    return 0;
  }
  if (values.help || command === "help") {
    io.stdout.write(HELP);
    return 0;
  }
  if (command === undefined) {
    io.stderr.write(HELP);
    return 2;
  }
  if (!isVerb(command)) {
    const known = Object.keys(VERBS)
      .join(", ")
      .replace(/, (\w+)$/, " or $1");
    throw new UsageError(`no command ${command}; use ${known}, or see safeany --help`);
  }
  for (const option of Object.keys(values)) {
    if (!(option in SHARED || option in OWN[command])) {
      throw new UsageError(`--${option} is not an option of ${command}`);
    }
  }
  return (await verbs[command]())(files, values, io);
}

/** Runs the command, and gives its exit code. */
export async function main(args: string[], io: Io, verbs = VERBS): Promise<number> {
  try {
    return await dispatch(args, io, verbs);
  } catch (error) {
    // Anything but a user's mistake is our fault, and its stack helps whoever reports it.
    if (error instanceof UsageError) warn(io, error.message);
    else io.stderr.write(`safeany: ${(error as Error).stack}\n`);
    return 2;
  }
}
