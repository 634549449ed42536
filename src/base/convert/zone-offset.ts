import { remember } from "../core/remember.js";
import { DAY, MAX_TIME, toMilliseconds } from "./time.js";

/** An offset as `Intl` writes it: `+01:00`, `-00:44:30`. Its minus is not always ASCII. */
export const LONG_OFFSET = /(\D)(\d+):(\d+):?(\d+)?/;

/** The offset that a text holds, in milliseconds ahead of UTC; 0 if none. */
export function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds] = LONG_OFFSET.exec(text) ?? [];
  const size = toMilliseconds(hours, minutes, seconds);
  return sign === "+" ? size : -size;
}

/** The milliseconds by which a zone is ahead of UTC at an instant. */
export type Offsets = (time: number) => number;

/** No zone has changed its clocks twice within this time. */
const SPAN = 2 * DAY;
/** About 180 years. */
const MAX_SPANS = 2 ** 15;

/** `Intl` is slow, so it is asked about the ends of each span once, and within one only at a change. */
function createOffsets(timeZone: string): Offsets {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  const ask: Offsets = (time) => offsetIn(format.format(time));
  const atStartOf = remember((span: number) => ask(span * SPAN), MAX_SPANS);
  const throughout = remember((span: number) => {
    const offset = atStartOf(span);
    return offset === atStartOf(span + 1) ? offset : NaN;
  }, MAX_SPANS);
  return (time) => {
    const offset = Math.abs(time) < MAX_TIME ? throughout(Math.floor(time / SPAN)) : NaN;
    return Number.isNaN(offset) ? ask(time) : offset;
  };
}

/** The offsets of an IANA zone. Throws if it is unknown. */
export const offsetsOf = /* @__PURE__ */ remember(createOffsets, 1000);

export const offsetAt = (timeZone: string, time: number): number => offsetsOf(timeZone)(time);
