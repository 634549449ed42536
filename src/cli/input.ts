import { accessSync, constants, createReadStream, statSync } from "node:fs";
import { Fault, type IssueCode } from "../core/issue.js";
import type { Key } from "../core/keys.js";
import { formatPath, keyFor, parsePath } from "../core/path.js";
import { viewOf } from "../core/view.js";
import { decode } from "../json/bytes.js";
import { linesOf } from "../stream/resolve-lines.js";
import { SafeAny, wrapAtHand } from "../wrapper/safe-any.js";
import { RecordReader } from "./records.js";
import { causeOf, type Io, Progress, UsageError, warn } from "./terminal.js";

/** The options that say how to read. */
export interface InputOptions {
  readonly at?: string;
  readonly encoding?: string;
}

/** The files to read, `-` for standard input. It checks them all before any work starts. */
export function checkInputs(
  given: readonly string[],
  { encoding, at }: InputOptions,
  io: Io,
): readonly string[] {
  if (!given.length && io.stdin.isTTY) {
    throw new UsageError("name a FILE, or pipe JSON in; see safeany --help");
  }
  if (encoding !== undefined && decode(new Uint8Array(), encoding.toLowerCase()) instanceof Fault) {
    throw new UsageError(`--encoding ${encoding} is not known; try a name such as windows-1252`);
  }
  stepsOf(at);
  for (const file of given.filter((name) => name !== "-")) {
    try {
      accessSync(file, constants.R_OK);
    } catch (error) {
      throw new UsageError(`cannot read ${file}: ${causeOf(error)}`);
    }
    if (statSync(file).isDirectory()) {
      throw new UsageError(`cannot read ${file}: it is a folder; name the files in it`);
    }
  }
  return given.length ? given : ["-"];
}

/** The paths between the `[]` marks of `--at`. */
function stepsOf(at: string | undefined): Key[][] | undefined {
  return at?.split(/\[\](?!["'])/).map((part, index) => {
    const keys = parsePath(index ? part.replace(/^\./, "") : part);
    if (!keys) {
      throw new UsageError(`--at ${at} is not a path such as data.orders[] or /data/orders`);
    }
    return keys;
  });
}

/** The parts of a record that `--at` picks. One that is not there is a wrapper with an error. */
function pick(record: SafeAny, steps: readonly Key[][]): SafeAny[] {
  return steps.reduce<SafeAny[]>(
    (parts, keys, index) =>
      parts
        .flatMap((part) => (index && part.exists() ? (part.arrayOrNull() ?? part.get(0)) : part))
        .map((part) => keys.reduce((step, key) => step.get(keyFor(step.native(), key)), part)),
    [record],
  );
}

/** A part as a record of its own, whose paths start at it. */
function detached(part: SafeAny): unknown {
  const digits = viewOf(part)?.digits();
  return digits ? wrapAtHand(part.native(), digits) : part.native();
}

// By their first three bytes.
const ARCHIVES: Record<string, string> = { "31,139,8": "gzip", "80,75,3": "zip" };

async function* chunksOf(file: string, name: string, io: Io): AsyncGenerator<Uint8Array> {
  let isFirst = true;
  try {
    for await (const chunk of file === "-"
      ? io.stdin
      : (createReadStream(file) as AsyncIterable<Uint8Array>)) {
      const format = isFirst && ARCHIVES[chunk.subarray(0, 3).join()];
      if (format) throw new Error(`it is compressed with ${format}; unpack it first`);
      isFirst = false;
      yield chunk;
    }
  } catch (error) {
    throw new UsageError(`cannot read ${name}: ${causeOf(error)}`);
  }
}

/** The record being visited. It is valid during the visit only. */
export interface Cursor {
  /** Its place, such as `orders.jsonl:12`. */
  readonly where: () => string;
  /** Says on standard error what is wrong with it. */
  readonly complain: (message: string) => void;
}

const MAX_COMPLAINTS = 20;

/** Visits every record's value, or its `Fault`. With `spreads`, a document that is a list is its items. */
export async function readRecords(
  files: readonly string[],
  options: InputOptions & { spreads?: boolean },
  io: Io,
  visit: (value: unknown, cursor: Cursor) => void,
): Promise<void> {
  const steps = stepsOf(options.at);
  const progress = new Progress(io);
  let records = 0;
  let name = "";
  let line = 0;
  let part: SafeAny | undefined;
  let complaints = 0;
  const cursor: Cursor = {
    where: () => `${name}:${line}${part?.path.length ? " " + formatPath(part.path) : ""}`,
    complain(message) {
      if (++complaints > MAX_COMPLAINTS) return;
      progress.clear();
      warn(io, `${name}:${line}: ${message}`);
    },
  };

  function lose(code: IssueCode, message: string): void {
    cursor.complain(message);
    visit(new Fault(code, message), cursor);
  }

  function take(value: unknown, at: number, isWhole: boolean): void {
    records++;
    line = at;
    part = undefined;
    if (value instanceof Fault) {
      return lose(value.code, value.message.replace("the encoding option", "--encoding"));
    }
    const spreads = options.spreads && (steps ? options.at?.endsWith("[]") === false : isWhole);
    if (!steps && !spreads) return visit(value, cursor);
    for (const picked of pick(new SafeAny(value), steps ?? [[]])) {
      for (part of (spreads && picked.arrayOrNull()) || [picked]) {
        if (part.error) lose("missing", `--at found nothing: ${part.error}`);
        else visit(detached(part), cursor);
      }
    }
  }

  try {
    for (const file of files) {
      name = file === "-" ? "stdin" : file;
      const reader = new RecordReader(take, /\.(jsonl|ndjson)$/i.test(file));
      for await (const lines of linesOf(chunksOf(file, name, io), options.encoding)) {
        for (const text of lines) reader.push(text);
        progress.show(records);
      }
      reader.end();
    }
  } finally {
    progress.clear();
  }
  if (complaints > MAX_COMPLAINTS) warn(io, `and ${complaints - MAX_COMPLAINTS} more like these`);
  if (!records) {
    throw new UsageError(`no records: ${files.length > 1 ? "the files are" : `${name} is`} empty`);
  }
}
