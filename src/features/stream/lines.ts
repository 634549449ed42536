import { Fault } from "../../base/core/issue.js";
import { settings } from "../../base/core/settings.js";
import { nameOf } from "../../base/core/values.js";
import { bytesOf, concat, decode, detectEncoding } from "../../base/json/bytes.js";
import { tooLong } from "../../base/json/read.js";

/** A line's text, or why it has none. */
export type Line = string | Fault;

type Chunk = string | Uint8Array;

const LF = 10;
const CR = 13;
/** The bytes that `detectEncoding` looks at. */
const ENOUGH_TO_DETECT = 4;

/** The bytes in one code unit of an encoding. */
function unitWidth(encoding: string): number {
  if (encoding.startsWith("utf-32")) return 4;
  return encoding.startsWith("utf-16") ? 2 : 1;
}

const cut = (chunk: Chunk, start: number, end?: number): Chunk =>
  typeof chunk === "string" ? chunk.slice(start, end) : chunk.subarray(start, end);

/**
 * Turns chunks of text or bytes into lines. Bytes are cut at line ends before they are decoded, so
 * a character may span chunks and a bad byte costs only its own line.
 */
export class LineSplitter {
  private readonly stated: string | undefined;
  private encoding: string | undefined;
  /** Bytes per code unit, and the index of a unit's low byte. */
  private width = 1;
  private low = 0;
  /** Bytes that do not yet make a whole code unit, or enough to tell the encoding. */
  private spare: Uint8Array = new Uint8Array();
  /** The start of the line that has not ended, unless it is past the limit. */
  private held: Chunk[] = [];
  private heldSize = 0;
  private isAfterCR = false;

  constructor(encoding?: string) {
    this.stated = encoding;
  }

  /** The lines that end in this chunk. */
  push(given: unknown): Line[] {
    if (typeof given === "string") return this.split(given);
    const bytes = bytesOf(given);
    if (!bytes) throw new TypeError(`expected chunks of text or bytes, got ${nameOf(given)}`);
    const all = this.spare.length ? concat([this.spare, bytes]) : bytes;
    if (!this.encoding && all.length >= ENOUGH_TO_DETECT) this.detect(all);
    const whole = this.encoding ? all.length - (all.length % this.width) : 0;
    this.spare = all.slice(whole);
    return this.split(all.subarray(0, whole));
  }

  /** The lines that are left when the input ends. */
  end(): Line[] {
    if (!this.encoding) this.detect(this.spare);
    const lines = this.split(this.spare);
    return this.heldSize ? [...lines, this.release()] : lines;
  }

  private detect(start: Uint8Array): void {
    this.encoding = detectEncoding(start, this.stated);
    this.width = unitWidth(this.encoding);
    this.low = this.encoding.endsWith("be") ? this.width - 1 : 0;
  }

  /** LF or CR if the code unit at an index is one, else 0. */
  private breakAt(chunk: Chunk, at: number): number {
    const code = typeof chunk === "string" ? chunk.charCodeAt(at) : chunk[at + this.low];
    if (code !== LF && code !== CR) return 0;
    for (let index = 0; index < this.width; index++) {
      if (index !== this.low && chunk[at + index] !== 0) return 0;
    }
    return code;
  }

  /** The index of the chunk's last line break, given that of its first. */
  private lastBreak(chunk: Chunk, first: number): number {
    const { width } = this;
    let last = chunk.length - (chunk.length % width) - width;
    while (last > first && !this.breakAt(chunk, last)) last -= width;
    return last;
  }

  private hold(part: Chunk): void {
    this.heldSize += part.length;
    if (this.heldSize > settings.maxLength) this.held = [];
    // Bytes are copied, since a source may fill the same buffer again.
    else if (part.length) this.held.push(part.slice());
  }

  private textOf(chunk: Chunk): Line {
    return typeof chunk === "string" ? chunk : decode(chunk, this.encoding as string);
  }

  private release(): Line {
    const { held, heldSize } = this;
    this.held = [];
    this.heldSize = 0;
    if (heldSize > settings.maxLength) return tooLong();
    return held.every((part) => typeof part === "string")
      ? held.join("")
      : this.textOf(concat(held as Uint8Array[]));
  }

  /** Adds the lines of a part that ends in a line break. False if it does not decode in one go. */
  private addAtOnce(part: Chunk, lines: Line[]): boolean {
    const text = this.textOf(part);
    if (text instanceof Fault) return false;
    const texts = text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n");
    const startsInCRLF = this.isAfterCR && text[0] === "\n";
    // The last of the texts is the nothing after the last break.
    for (let index = startsInCRLF ? 1 : 0; index < texts.length - 1; index++) {
      lines.push(texts[index] as string);
    }
    this.isAfterCR = text.endsWith("\r");
    return true;
  }

  private split(chunk: Chunk): Line[] {
    const { width } = this;
    const lines: Line[] = [];
    let start = 0;
    let triedAtOnce = false;
    for (let at = 0; at < chunk.length; at += width) {
      const code = this.breakAt(chunk, at);
      const isRestOfCRLF = code === LF && this.isAfterCR;
      this.isAfterCR = code === CR;
      if (!code) continue;
      if (!isRestOfCRLF) {
        this.hold(cut(chunk, start, at));
        lines.push(this.release());
      }
      start = at + width;
      if (triedAtOnce) continue;

      // Nearly always, all the chunk's other lines decode in one go.
      triedAtOnce = true;
      const last = this.lastBreak(chunk, at);
      if (last > at && this.addAtOnce(cut(chunk, start, last + width), lines)) {
        at = last;
        start = last + width;
      }
    }
    this.hold(cut(chunk, start));
    return lines;
  }
}

/** Whether a line holds nothing, or only the Ctrl-Z that old tools end a file with. */
export const isBlank = (line: Line): boolean =>
  // eslint-disable-next-line no-control-regex -- Ctrl-Z
  typeof line === "string" && line[0] !== "{" && !/[^\s\x1a]/.test(line);
