import { resolve } from "node:path";
import { Fault, type IssueCode } from "../../base/core/issue.js";
import type { Key } from "../../base/core/keys.js";
import { formatPath, located } from "../../base/core/path.js";
import { viewOf } from "../../base/core/view.js";
import { withOrder } from "../../base/json/digits.js";
import { decode } from "../../base/json/bytes.js";
import { readLine } from "../../features/stream/resolve-lines.js";
import {
  EACH_ITEM,
  EACH_VALUE,
  parsePattern,
  type Pattern,
  reach,
  stepFrom,
} from "../../wrapper/pattern.js";
import { SafeAny, wrapAtHand } from "../../wrapper/safe-any.js";
import { CaptureFilter, failureOf } from "../records/capture.js";
import type { Sink } from "../records/long-document.js";
import { readDocument, RecordReader } from "../records/records.js";
import { filesOf } from "./files.js";
import { batchesOf, chunksOf } from "./source.js";
import { type Io, Progress, UsageError, warn } from "./terminal.js";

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
  patternOf(at ?? "");
  return given.length ? expand(given) : ["-"];
}

/** A folder or a pattern does not add a file again, which would count its records twice. */
function expand(given: readonly string[]): string[] {
  const taken = new Set(given.map((name) => resolve(name)));
  const isNew = (file: string): boolean => !taken.has(resolve(file)) && !!taken.add(resolve(file));
  return given.flatMap((name) =>
    name === "-" ? name : filesOf(name).filter((file) => file === name || isNew(file)),
  );
}

function patternOf(at: string): Pattern {
  const pattern = parsePattern(at);
  if (pattern) return pattern;
  throw new UsageError(`--at ${at} is not a path such as data.orders[] or /data/orders`);
}

/** The parts of a record that `--at` picks. One that is not there is a wrapper with an error. */
function pick(record: SafeAny, pattern: Pattern): SafeAny[] {
  const partsOf = (part: SafeAny, step: Pattern[number]): SafeAny[] => {
    const named = step === EACH_VALUE && stepFrom(part, "*");
    return named && named.exists() ? [named] : reach(part, step, true);
  };
  return pattern.reduce((parts, step) => parts.flatMap((part) => partsOf(part, step)), [record]);
}

/** A part as a record of its own, whose paths start at it. */
function detached(part: SafeAny): unknown {
  const digits = viewOf(part)?.digits(withOrder());
  return digits ? wrapAtHand(part.native(), digits) : part.native();
}

/** The record being visited. It is valid during the visit only. */
export interface Cursor {
  /** Its place, such as `orders.jsonl:12`. */
  readonly where: () => string;
  /** Says on standard error what is wrong with it. */
  readonly complain: (message: string) => void;
}

interface ReadOptions extends InputOptions {
  /** Whether a document that is a list is its items. */
  readonly spreads?: boolean;
  /** Takes a record that is a long list item by item, in place of a visit. */
  readonly lists?: { addItem(value: unknown): void; endList(): void };
  /** Whether to stop if a document breaks after some of its items have been given. */
  readonly refusesScraps?: boolean;
  /** Whether each record is a wrapper that knows how its numbers were written. */
  readonly keepsSpellings?: boolean;
}

const NAMED_LINES = /\.(jsonl|ndjson)(\.gz)?$/i;
const MAX_COMPLAINTS = 20;

/** Visits every record's value, or its `Fault`. */
export async function readRecords(
  files: readonly string[],
  options: ReadOptions,
  io: Io,
  visit: (value: unknown, cursor: Cursor) => void,
): Promise<void> {
  const steps = options.at === undefined ? undefined : patternOf(options.at);
  const firstList = steps?.indexOf(EACH_ITEM) ?? -1;
  const inItem = firstList < 0 ? [] : (steps?.slice(firstList + 1) ?? []);
  const listPath = (steps ?? [])
    .slice(0, firstList < 0 ? undefined : firstList)
    .map((step) => (typeof step === "symbol" ? "*" : step));
  const endsInEach = steps?.at(-1) === EACH_ITEM;
  const progress = new Progress(io);
  let records = 0;
  let name = "";
  let line = 0;
  let part: SafeAny | undefined;
  /** The path of the item at hand, while a list is read item by item. */
  let itemPath: Key[] = [];
  let complaints = 0;
  const cursor: Cursor = {
    where() {
      const path = part ? [...itemPath, ...part.path] : itemPath;
      return `${name}:${line}${path.length ? " " + formatPath(path) : ""}`;
    },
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

  function loseText({ code, message }: Fault): void {
    const cause = message.replace("the encoding option", "--encoding");
    if (options.refusesScraps && itemPath.length) {
      throw new UsageError(`cannot read ${name}: ${cause}`);
    }
    lose(code, cause);
  }

  function visitParts(value: unknown, path: Pattern, spreads: boolean | undefined): void {
    for (const picked of pick(new SafeAny(value), path)) {
      for (part of (spreads && picked.arrayOrNull()) || [picked]) {
        if (part.error) lose("missing", `--at found nothing: ${located(itemPath, part.error)}`);
        else visit(options.keepsSpellings ? part : detached(part), cursor);
      }
    }
  }

  function moveTo(at: number): void {
    records++;
    line = at;
    part = undefined;
  }

  const sink: Sink = {
    read: options.keepsSpellings ? readDocument : readLine,
    listPath: firstList >= 0 || options.spreads || options.lists ? listPath : undefined,
    record(value, at, isDocument) {
      moveTo(at);
      const spreads = options.spreads && (steps ? !endsInEach : isDocument);
      if (value instanceof Fault) loseText(value);
      else if (steps || spreads) visitParts(value, steps ?? [], spreads);
      else visit(value, cursor);
      if (itemPath.length) itemPath = [];
    },
    item(value, at, path) {
      moveTo(at);
      itemPath = path;
      if (value instanceof Fault) loseText(value);
      else if (firstList >= 0) visitParts(value, inItem, options.spreads && !endsInEach);
      else if (options.lists) options.lists.addItem(value);
      else visit(value, cursor);
    },
    endList() {
      records ||= 1;
      itemPath = [];
      if (firstList < 0) options.lists?.endList();
    },
  };

  function noteFailure(status: number, at: number): void {
    line = at;
    cursor.complain(failureOf(status));
  }

  try {
    for (const file of files) {
      name = file === "-" ? "stdin" : file;
      const reader = new RecordReader(sink, NAMED_LINES.test(file));
      const filter = new CaptureFilter(reader, noteFailure);
      for await (const [lines, piece] of batchesOf(chunksOf(file, name, io), options.encoding)) {
        for (const text of lines) filter.push(text);
        if (piece !== undefined) reader.pushPiece(piece);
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
