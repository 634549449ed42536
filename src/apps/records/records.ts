import { Fault } from "../../base/core/issue.js";
import { settings } from "../../base/core/settings.js";
import { CUT_SHORT } from "../../base/json/causes.js";
import { tooLong } from "../../base/json/read.js";
import { isBlank, type Line } from "../../features/stream/lines.js";
import { readLine } from "../../features/stream/resolve-lines.js";
import { SafeAny } from "../../wrapper/safe-any.js";
import { type Sink, streamInto } from "./long-document.js";
import { type Excerpt, Scanner } from "./scanner.js";

/** The size up to which a document is read in one go. */
export const wholeSize = (): number => Math.min(2 ** 22, settings.maxLength);

/** As `readLine`, but a value comes in a wrapper that knows all that its text says. */
export function readDocument(text: Line, firstLine: number): unknown {
  const document = typeof text === "string" ? SafeAny.parseJSON(text) : undefined;
  return document?.error === null ? document : readLine(text, firstLine);
}

const indentOf = (line: Line): number => (typeof line === "string" ? line.search(/\S/) : 0);
const matches = (line: Line | undefined, pattern: RegExp): boolean =>
  typeof line === "string" && pattern.test(line);
const endsIn = (line: Line | undefined, characters: string): boolean =>
  typeof line === "string" && characters.includes(line.trimEnd().at(-1) ?? " ");

/** Most lines of a formatted document can be told from a value without the cost of a failed parse. */
const holdsValue = (line: Line): boolean =>
  matches(line, /^\s*([^\s"\]}]|"[^"]*"\s*$)/) &&
  !endsIn(line, ",[{") &&
  !(readLine(line, 1) instanceof Fault);

/** Whether a line is the first inside a bracket of a formatted document. */
const isNested = (line: Line, before: Line | undefined): boolean =>
  endsIn(before, "[{") && (indentOf(line) > indentOf(before as Line) || endsIn(line, ","));

/** What follows such a line is the next item of a list, though it may look like a record. */
const ENDS_ITEM = /[\]}],\s*$/;

/** Lines that hold no value each, while it is not known what they are. */
interface Held {
  readonly start: number;
  readonly lines: Line[];
  size: number;
  /** The last line that was not blank. */
  previous?: Line;
  /** Whether they are laid out as a document, so that none of them is a record by itself. */
  isFormatted: boolean;
}

/** A way to take lines. `end` is called if the input ends while it is in use. */
interface Mode {
  push(line: Line): void;
  /** Takes the start of a line. A mode without this is given the line whole. */
  pushPiece?(piece: Line): void;
  end?(): void;
}

/**
 * Reads JSON Lines and documents, in any mix. A line that holds a value is a record. Any other
 * starts a document, and only if that fails is it a broken line.
 */
export class RecordReader {
  private readonly sink: Sink;
  /** Whether the name says JSON Lines. It decides only where the content does not. */
  private readonly isNamedLines: boolean;
  private mode: Mode | undefined;
  /** The number of the line at hand. */
  private number = 1;
  private pieces: Line | undefined;
  private seen: "nothing" | "lines" | "documents" = "nothing";
  /** The first record, which is a document if no line follows it. */
  private first: [value: unknown, line: number] | undefined;

  constructor(sink: Sink, isNamedLines: boolean) {
    this.sink = sink;
    this.isNamedLines = isNamedLines;
  }

  push(line: Line): void {
    const whole = this.pieces === undefined ? line : this.joined(line);
    this.pieces = undefined;
    this.take(whole);
    this.number++;
  }

  /** Takes the start of a very long line, or more of it. */
  pushPiece(piece: Line): void {
    if (this.mode?.pushPiece) return this.mode.pushPiece(piece);
    const pieces = (this.pieces = this.joined(piece));
    if (this.mode || !this.mayStream || !matches(pieces, /^\s*[[{]/)) return;
    this.pieces = undefined;
    this.stream(this.number, 0).pushPiece?.(pieces);
  }

  /** Ends the input, or one response of several. */
  end(): void {
    while (this.mode) {
      const { mode } = this;
      this.mode = undefined;
      mode.end?.();
    }
    this.releaseFirst(true);
    this.seen = "nothing";
  }

  private get mayStream(): boolean {
    return !this.isNamedLines && this.seen !== "lines";
  }

  private joined(piece: Line): Line {
    const { pieces = "" } = this;
    if (typeof pieces !== "string") return pieces;
    if (typeof piece !== "string") return piece;
    return pieces.length + piece.length > settings.maxLength ? tooLong() : pieces + piece;
  }

  private take(line: Line): void {
    if (this.mode) return this.mode.push(line);
    if (isBlank(line)) return;
    const endsObject = typeof line === "string" && line[line.length - 1] === "}";
    if (endsObject || !endsIn(line, ",[{")) {
      const value = this.sink.read(line, this.number);
      if (!(value instanceof Fault)) return this.emitLine(value, this.number);
    }
    this.scan().push(line);
  }

  private releaseFirst(isDocument: boolean): void {
    const { first } = this;
    this.first = undefined;
    if (first) this.sink.record(...first, isDocument);
  }

  private emitLine(value: unknown, line: number): void {
    if (this.seen === "nothing") {
      this.first = [value, line];
      this.seen = "lines";
      return;
    }
    if (this.first) this.releaseFirst(false);
    this.sink.record(value, line, this.seen === "documents");
  }

  private emitDocument(value: unknown, line: number): void {
    this.releaseFirst(true);
    this.seen = "documents";
    this.sink.record(value, line, true);
  }

  private emitEach(lines: readonly Line[], start: number): void {
    lines.forEach((line, index) => {
      if (!isBlank(line)) this.emitLine(this.sink.read(line, start + index), start + index);
    });
  }

  /** Reads held lines as one text. */
  private emitWhole(held: Held): void {
    const broken = held.lines.findIndex((line) => line instanceof Fault);
    this.emitDocument(wholeOf(held, this.sink), held.start + Math.max(broken, 0));
  }

  /** Holds lines until the documents that start in the first of them have ended. */
  private scan(): Mode {
    const held: Held = { start: this.number, lines: [], size: 0, isFormatted: false };
    const found: Excerpt[] = [];
    const scanner = new Scanner({ document: (excerpt) => found.push(excerpt) });
    const streamHeld = (): Mode => {
      const { lines, start } = held;
      const isIndented = indentOf(lines[1] ?? "") > indentOf(lines[0] as Line);
      return this.stream(start, isIndented ? indentOf(lines[0] as Line) : -1, lines);
    };
    const push = (line: Line): void => {
      const size = held.size + (typeof line === "string" ? line.length : 0);
      const mayStream = this.mayStream || (held.isFormatted && !this.first);
      if (size > wholeSize() && held.size && mayStream) return streamHeld().push(line);
      hold(held, line);
      if (typeof line !== "string" || scanner.push(line, this.number, true)) {
        return this.recover(held);
      }
      if (scanner.isOpen) return;
      const values = found.map(({ text, line: start }) => this.sink.read(text, start));
      if (values.some((value) => value instanceof Fault)) return this.recover(held);
      this.mode = undefined;
      found.forEach(({ line: start }, index) => this.emitDocument(values[index], start));
    };
    const pushPiece = (piece: Line): void => {
      if (this.mayStream) streamHeld().pushPiece?.(piece);
      else this.pieces = this.joined(piece);
    };
    return (this.mode = { push, pushPiece, end: () => this.recover(held, true) });
  }

  /** Goes on after held lines that turned out not to be a document. */
  private recover(held: Held, hasEnded = false): void {
    const { lines, start } = held;
    const [opening, second] = lines.filter((line) => !isBlank(line)) as [Line, Line?];
    const last = lines.at(-1) as Line;
    const mayRetry = !hasEnded && lines.length > 1;
    this.mode = undefined;
    if (held.isFormatted && indentOf(second as Line) > indentOf(opening)) {
      for (const document of documentsIn(held, mayRetry)) this.emitWhole(document);
      this.skipTo(indentOf(opening));
      if (mayRetry) this.take(last);
    } else if (this.seen === "nothing") {
      this.doubt(held);
    } else {
      // The line that showed the fault may well start the next record.
      this.emitEach(mayRetry ? lines.slice(0, -1) : lines, start);
      if (mayRetry) this.take(last);
    }
  }

  /** Passes over the rest of a broken document, up to one that starts no deeper than it did. */
  private skipTo(indent: number): void {
    const push = (line: Line): void => {
      if (!matches(line, /^\s*[[{]/) || indentOf(line) > indent) return;
      this.mode = undefined;
      this.take(line);
    };
    this.mode = { push };
  }

  /**
   * Holds input that did not start as JSON. It may be a document inside a call or behind a guard, or
   * JSON Lines under a title: two lines in a row that each hold a value cannot be one document.
   */
  private doubt({ lines, start }: Held): void {
    const held: Held = { start, lines: [], size: 0, isFormatted: false };
    const opens = endsIn(lines[0], "[{");
    let hasValue = false;
    let followsValue = false;
    const release = (): void => {
      this.mode = undefined;
      this.seen = "lines";
      this.emitEach(held.lines, start);
    };
    const push = (line: Line): void => {
      const followsItem = matches(held.previous, ENDS_ITEM);
      hold(held, line);
      if (isBlank(line) || held.isFormatted) return;
      const isValue = holdsValue(line);
      const isTooLong = held.size > settings.maxLength && (this.isNamedLines || !opens);
      if (isTooLong || (isValue && followsValue)) release();
      followsValue = isValue;
      hasValue ||= isValue && !followsItem;
    };
    const end = (): void => {
      const seemsLines = !held.isFormatted && (this.isNamedLines || (hasValue && !opens));
      if (seemsLines && wholeOf(held, this.sink) instanceof Fault) release();
      else this.emitWhole(held);
    };
    const mode = (this.mode = { push, end });
    lines.forEach((line, index) =>
      this.mode === mode ? push(line) : this.emitEach([line], start + index),
    );
  }

  /**
   * Reads a long document as it comes, after the lines of it that were held. If it breaks, reading
   * goes on at a line of the given indent, or not at all if that is -1.
   */
  private stream(start: number, indent: number, held: readonly Line[] = []): Mode {
    this.releaseFirst(true);
    this.seen = "documents";
    const scanner = streamInto(this.sink);
    let isInLine = false;
    const feed = (text: Line, endsLine: boolean): void => {
      const startsLine = !isInLine;
      isInLine = !endsLine;
      const fault = typeof text === "string" ? scanner.push(text, this.number, endsLine) : text;
      if (!fault) {
        if (endsLine && !scanner.isOpen) this.mode = undefined;
        return;
      }
      const cure = fault.code === "limit" ? "; if it holds a list, name that with --at" : "";
      const message = `${fault.message}${cure}; the rest of the document is left out`;
      this.sink.record(new Fault(fault.code, message), start, true);
      this.skipTo(indent);
      if (!endsLine) this.pieces = fault;
      else if (startsLine && this.number > start) this.take(text);
    };
    held.forEach((line, index) => scanner.push(line as string, start + index, true));
    return (this.mode = {
      push: (line) => feed(line, true),
      pushPiece: (piece) => feed(piece, false),
      end: () => this.sink.record(new Fault("json", `invalid JSON: ${CUT_SHORT}`), start, true),
    });
  }
}

function hold(held: Held, line: Line): void {
  // A document past the limit is refused whatever it holds.
  if (held.size <= settings.maxLength || !held.isFormatted) held.lines.push(line);
  held.size += typeof line === "string" ? line.length + 1 : 0;
  if (isBlank(line)) return;
  held.isFormatted ||= isNested(line, held.previous);
  held.previous = line;
}

/**
 * A document cut short where a value is due takes the next one for that value. This parts them at
 * each lone bracket that is no deeper than the first, except on a last line that will be read again.
 */
function documentsIn(held: Held, retriesLast: boolean): Held[] {
  const { lines, start, size } = held;
  if (size > settings.maxLength) return [held];
  const indent = indentOf(lines[0] as Line);
  const opens = (line: Line): boolean => matches(line, /^\s*[[{]\s*$/) && indentOf(line) <= indent;
  const own = retriesLast && opens(lines.at(-1) as Line) ? lines.slice(0, -1) : lines;
  const starts = own.flatMap((line, index) => (!index || opens(line) ? index : []));
  return starts.map((from, index) => ({
    ...held,
    start: start + from,
    lines: own.slice(from, starts[index + 1]),
  }));
}

function wholeOf({ lines, size, start }: Held, { read }: Sink): unknown {
  if (size > settings.maxLength) return tooLong();
  const text = (): string =>
    lines.map((line) => (isBlank(line) ? "" : (line as string))).join("\n");
  return lines.find((line) => line instanceof Fault) ?? read(text(), start);
}
