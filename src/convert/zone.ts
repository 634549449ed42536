import { doubt, type Reading } from "./reading.js";
import { DAY, MAX_TIME, NO_SUCH_DATE, toMilliseconds } from "./time.js";

/** Turns a wall-clock time, written as if in UTC, into the instant that it names. */
export type Localize = (wall: number, hasClock: boolean) => Reading<number>;

/** How `Intl` writes an offset: `GMT+01:00`, `GMT-00:44:30`. Its minus is not always ASCII. */
const LONG_OFFSET = /GMT(\D)(\d+):(\d+):?(\d+)?/;

/** The milliseconds by which a format's zone is ahead of UTC at an instant. */
function offsetAt(format: Intl.DateTimeFormat, time: number): number {
  const [, sign, hours = 0, minutes = 0, seconds] = LONG_OFFSET.exec(format.format(time)) ?? [];
  const size = toMilliseconds(hours, minutes, seconds);
  return sign === "+" ? size : -size;
}

function toInstant(format: Intl.DateTimeFormat, wall: number, hasClock: boolean): Reading<number> {
  // `Intl` throws beyond the range of a `Date`, and is asked about the days on either side.
  if (Math.abs(wall) > MAX_TIME - 2 * DAY) return NO_SUCH_DATE;
  const before = offsetAt(format, wall - DAY);
  const after = offsetAt(format, wall + DAY);
  if (before === after) return wall - before;

  // The clocks change about now, so this wall time may occur once, twice or never.
  const occurs = (offset: number): boolean => offsetAt(format, wall - offset) === offset;
  const [first, second] = [before, after].filter(occurs);
  if (!hasClock) return wall - (first ?? before);
  if (first === undefined) return NO_SUCH_DATE;
  if (second === undefined) return wall - first;
  return doubt("ambiguous", "a time that occurs twice in this timeZone; only an offset settles it");
}

const zones = new Map<string, Localize>();

/** Reads wall-clock times in an IANA zone. */
export function localizeIn(timeZone: string): Localize {
  let localize = zones.get(timeZone);
  if (!localize) {
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    localize = (wall, hasClock) => toInstant(format, wall, hasClock);
    zones.set(timeZone, localize);
  }
  return localize;
}
