import { type Doubt, doubt } from "./reading.js";

/** A day in milliseconds. */
export const DAY = 86_400_000;
/** How far from 1970 a `Date` reaches, either way: a hundred million days. */
export const MAX_TIME = 8.64e15;

export const NO_SUCH_DATE: Doubt = /* @__PURE__ */ doubt(
  "type",
  "a day or time that does not exist",
);

/** An instant, if a `Date` can hold it. Adding 0 turns -0 into 0. */
export const inRange = (time: number): number | Doubt =>
  Math.abs(time) <= MAX_TIME ? time + 0 : NO_SUCH_DATE;

type Count = number | string;

/** Hours, minutes and seconds, as numbers or digits, in milliseconds. */
export const toMilliseconds = (hours: Count, minutes: Count, seconds: Count = 0): number =>
  ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;

/** The first three digits of a fraction: `"5"` gives `"500"`. The rest are cut, not rounded. */
export const thousandths = (fraction: string): string => fraction.padEnd(3, "0").slice(0, 3);
