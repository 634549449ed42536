import { Fault } from "../core/issue.js";
import { settings } from "../core/settings.js";
import { tooLong } from "../json/read.js";
import { isBlank, type Line } from "../stream/lines.js";
import { readLine } from "../stream/resolve-lines.js";

/** Takes a record's value or `Fault`, its line, and whether it is all that the input holds. */
export type Sink = (value: unknown, line: number, isWhole: boolean) => void;

/**
 * Tells one JSON document from JSON Lines by content. Two lines in a row that each hold a value
 * cannot be part of one document, so lines are held only until that is seen.
 */
export class RecordReader {
  private readonly sink: Sink;
  /** Whether the name says JSON Lines. It decides only where the content does not. */
  private readonly isNamedLines: boolean;
  private isLines = false;
  private number = 0;
  private held: Line[] = [];
  private heldSize = 0;
  private values = 0;
  private followsValue = false;
  /** Whether the first line that holds anything leaves an object or an array open. */
  private opens: boolean | undefined;

  constructor(sink: Sink, isNamedLines: boolean) {
    this.sink = sink;
    this.isNamedLines = isNamedLines;
  }

  push(line: Line): void {
    this.number++;
    if (this.isLines) return this.emit(line, this.number);
    this.heldSize += typeof line === "string" ? line.length + 1 : 0;
    const mayBeLines = this.isNamedLines || !this.opens;
    if (this.heldSize <= settings.maxLength || mayBeLines) this.held.push(line);
    if (isBlank(line)) return;

    this.opens ??= typeof line === "string" && /[[{]$/.test(line.trim());
    // Most lines of a formatted document can be told from a value without the cost of a failed parse.
    const isValue =
      typeof line === "string" &&
      /^\s*([^\s"\]}]|"[^"]*"\s*$)/.test(line) &&
      !/[,[{]$/.test(line.trimEnd()) &&
      !(readLine(line, 1) instanceof Fault);
    const isTooLong = this.heldSize > settings.maxLength;
    if (isTooLong ? this.isNamedLines || !this.opens : isValue && this.followsValue) {
      this.releaseLines();
    }
    this.followsValue = isValue;
    if (isValue) this.values++;
  }

  end(): void {
    if (this.isLines || this.opens === undefined) return;
    const start = this.held.findIndex((line) => !isBlank(line)) + 1;
    const broken = this.held.findIndex((line) => line instanceof Fault);
    const text = (): string =>
      this.held.map((line) => (isBlank(line) ? "" : (line as string))).join("\n");
    const whole =
      this.heldSize > settings.maxLength ? tooLong() : (this.held[broken] ?? readLine(text(), 1));
    const seemsLines = this.isNamedLines || (this.values && !this.opens);
    if (whole instanceof Fault && seemsLines) this.releaseLines();
    else this.sink(whole, broken + 1 || start, true);
  }

  private emit(line: Line, number: number): void {
    if (!isBlank(line)) this.sink(readLine(line, number), number, false);
  }

  private releaseLines(): void {
    this.isLines = true;
    this.held.splice(0).forEach((line, index) => this.emit(line, index + 1));
  }
}
