import { isBlank, type Line } from "../../features/stream/lines.js";
import type { RecordReader } from "./records.js";

const FIRST_STATUS = /^HTTP\/[\d.]+ \d{3}\b/;
/** A body need not end its line, so the next status may follow on it. JSON's own text has a quote after it. */
const STATUS = /HTTP\/[\d.]+ (\d{3})\b[^"]{0,200}$/;
/** No header starts so. It ends the headers of a capture that has lost its blank line. */
const BODY = /^[[{]/;

export const failureOf = (status: number): string =>
  `the response has status ${status}, so its body may be an error`;

/** Passes lines on to a reader, without the status lines and headers that `curl -i` writes. */
export class CaptureFilter {
  private readonly reader: RecordReader;
  private readonly onFailure: (status: number, line: number) => void;
  private isCapture: boolean | undefined;
  private isInHeaders = false;
  private number = 0;

  constructor(reader: RecordReader, onFailure: (status: number, line: number) => void) {
    this.reader = reader;
    this.onFailure = onFailure;
  }

  push(line: Line): void {
    if (this.isCapture === false) return this.reader.push(line);
    this.number++;
    if (!isBlank(line)) this.isCapture ??= typeof line === "string" && FIRST_STATUS.test(line);
    if (typeof line === "string" && BODY.test(line)) this.isInHeaders = false;
    if (this.isInHeaders) {
      this.isInHeaders = !isBlank(line);
      return this.reader.push("");
    }
    const status = this.isCapture && typeof line === "string" && STATUS.exec(line);
    if (!status) return this.reader.push(line);
    this.reader.push(line.slice(0, status.index));
    this.reader.end();
    this.isInHeaders = true;
    if (Number(status[1]) >= 400) this.onFailure(Number(status[1]), this.number);
  }
}
