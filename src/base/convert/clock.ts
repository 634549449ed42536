import type { Groups } from "../core/pattern.js";
import type { Doubt } from "./reading.js";
import { DAY, NO_SUCH_DATE, thousandths, toMilliseconds } from "./time.js";

/** `10:15`, `10:15:00` or `10:15:00.250`. An hour stands alone only before "am" or "pm". */
export const CLOCK =
  /(?<hour>\d\d?)(?=:| ?[ap]\.?m)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?/;
/** The half of the day, if any: `pm` or `p.m.`. */
export const HALF = / ?(?:(?<half>[ap])\.?m\b\.?)?/;

/**
 * Gives a clock the usual punctuation: `20240131t1015` becomes `20240131 10:15`. It adds no seconds,
 * which would take a fraction of the hour or the minute for their own.
 */
export const punctuateClock = (text: string): string =>
  text
    .replace(
      /(\dt|^\d{8})(\d\d)(\d\d)?(\d\d)?(?![\d:])/,
      (_, day: string, hour: string, minute: string = "00", second?: string) =>
        `${day.replace("t", "")} ${hour}:${minute}${second ? ":" + second : ""}`,
    )
    // The points of DB2 and Oracle, and the colon that web servers put after the year.
    .replace(
      /(?:(?<=\d)[- ](?=\d\d?\.\d\d\.)|(?<=\/\d{4}):)(\d\d?)[.:](\d\d)[.:](?=\d\d)/,
      " $1:$2:",
    )
    // SQL Server's colon before the milliseconds.
    .replace(/(:\d\d:\d\d):(?=\d{3}(?!\d))/, "$1.");

/** The hour on a 24-hour clock; NaN for "13 am" and "0 pm". */
function hourOfDay(hour: number, half: string | undefined): number {
  if (!half) return hour;
  if (hour > 12) return NaN;
  if (half === "a") return hour % 12;
  return hour ? (hour % 12) + 12 : NaN;
}

/** Reads what the patterns above found, as milliseconds since midnight. */
export function readClock(found: Groups): number | Doubt {
  const { hour = 0, minute = 0, second = 0, fraction = "", half } = found;
  const time = toMilliseconds(hourOfDay(+hour, half), minute, second) + +thousandths(fraction);
  // 24:00 is the end of a day.
  return time <= DAY && +minute < 60 && +second < 60 ? time : NO_SUCH_DATE;
}
