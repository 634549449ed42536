import { toMilliseconds } from "./time.js";

/** An offset as `Intl` writes it: `+01:00`, `-00:44:30`. Its minus is not always ASCII. */
export const LONG_OFFSET = /(\D)(\d+):(\d+):?(\d+)?/;

/** The offset that a text holds, in milliseconds ahead of UTC; 0 if none. */
export function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds] = LONG_OFFSET.exec(text) ?? [];
  const size = toMilliseconds(hours, minutes, seconds);
  return sign === "+" ? size : -size;
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** The milliseconds by which an IANA zone is ahead of UTC at an instant. Throws if it is unknown. */
export function offsetAt(timeZone: string, time: number): number {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  formats.set(timeZone, format);
  return offsetIn(format.format(time));
}
