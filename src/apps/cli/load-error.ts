// Why a module did not load. Node 20 runs no TypeScript. Later ones strip its types and do nothing
// else, and report most of what that leaves undone as they would a mistake in JavaScript.
import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { safely } from "../../base/core/keys.js";
import { causeOf } from "./terminal.js";

interface LoadError extends Partial<NodeJS.ErrnoException> {
  readonly requireStack?: readonly string[];
}

const USE_TSX =
  'run "npm install --save-dev tsx", then this command with NODE_OPTIONS="--import tsx"';

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;
const DATA_FILE = /\.(json|jsonl|ndjson)$/;
const REFUSED_TYPESCRIPT = /^Unknown file extension "\.[cm]?tsx?"|in strip-only mode/;
const REFUSAL_CODE = /^ERR_UNSUPPORTED_(TYPESCRIPT_SYNTAX|NODE_MODULES_TYPE_STRIPPING)$/;
/** The codes of imports that compilers allow and Node does not: a folder's, and JSON's. */
const IMPORT_CODE = /^ERR_(UNSUPPORTED_DIR_IMPORT|IMPORT_ATTRIBUTE_MISSING)$/;
const NOT_FOUND = /^Cannot find (module|package) '(?<name>.+?)'( imported from |$)/m;
const LEFT_OUT_ENDINGS = [".ts", ".tsx", ".js", ".json", "/index.ts"];

const isUnderTsx = (): boolean =>
  /\btsx\b/.test([process.env.NODE_OPTIONS, ...process.execArgv].join(" "));

/** Whether Node itself rejected the code, as it does decorators and a type imported as a value. */
function isUnparsed({ name, code, stack = "" }: LoadError): boolean {
  const thrower = /^ +at .*/m.exec(stack)?.[0] ?? "";
  return name === "SyntaxError" && !code && thrower.includes("node:");
}

/** Whether a compiler would find the import that Node did not: by another ending, or by an alias. */
function isFoundByCompiler({ message = "", requireStack }: LoadError): boolean {
  const name = NOT_FOUND.exec(message)?.groups?.name;
  if (name === undefined) return false;
  if (!name.startsWith(".") && !isAbsolute(name)) {
    return !!safely(() => readFileSync("tsconfig.json", "utf8").includes('"paths"'));
  }
  const path = resolve(dirname(requireStack?.[0] ?? "."), name);
  const sources = [path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"), path.replace(/\.js$/, ".tsx")];
  return [...sources, ...LEFT_OUT_ENDINGS.map((ending) => path + ending)].some(existsSync);
}

const mayNeedCompiler = (error: LoadError): boolean =>
  isUnparsed(error) || IMPORT_CODE.test(error.code ?? "") || isFoundByCompiler(error);

/** The cause of an error from importing a file, and the cure if there is one. */
export function whyNotLoaded(file: string, thrown: unknown): string {
  if (DATA_FILE.test(file)) {
    return "it is data; the MODULE comes first: safeany check MODULE FILE...";
  }
  const error = Object(thrown) as LoadError;
  const cause = causeOf(thrown);
  if (isUnderTsx()) return cause;
  if (REFUSAL_CODE.test(error.code ?? "") || REFUSED_TYPESCRIPT.test(cause)) {
    return `this Node cannot run its TypeScript; ${USE_TSX}`;
  }
  // A real mistake can give the same error, so the cause stays.
  return TYPESCRIPT_FILE.test(file) && mayNeedCompiler(error)
    ? `${cause}; this Node only strips types, so if tsc accepts the module, ${USE_TSX}`
    : cause;
}
