import { dayOf } from "../../base/convert/calendar.js";
import { compileFormat, MONTHS } from "../../base/convert/format.js";
import { exactly, type Groups } from "../../base/core/pattern.js";
import { quote } from "../../base/core/text.js";
import type { Rule } from "../types.js";
import { described, stock } from "./rule.js";

const CLOCK = /(?<hour>[01]\d|2[0-3]):(?<minute>[0-5]\d):(?<second>[0-5]\d|60)(?:\.\d+)?/;
const ZONE = /(?<zone>[Zz]|(?<sign>[-+])(?<hours>[01]\d|2[0-3]):(?<minutes>[0-5]\d))?/;
const TIME = /* @__PURE__ */ exactly(CLOCK, ZONE);
const MINUTES_IN_DAY = 1440;

function isDate(text: string): boolean {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text) ?? [];
  return typeof dayOf(Number(year), Number(month), Number(day)) === "number";
}

/** Whether a time is in the last minute of a day in UTC, the only one with a leap second. */
function isLastMinute({
  hour = "",
  minute = "",
  sign,
  hours = "0",
  minutes = "0",
}: Groups): boolean {
  const offset = (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes);
  const nextMinute = +hour * 60 + +minute - offset + 1;
  return nextMinute % MINUTES_IN_DAY === 0;
}

function isTime(text: string, needsZone: boolean): boolean {
  const found = TIME.exec(text)?.groups;
  if (!found || (needsZone && !found.zone)) return false;
  return found.second !== "60" || isLastMinute(found);
}

/** A day of RFC 3339 that exists, such as `2024-02-29`. */
export const isoDate = (message = "must be a date such as 2024-01-31"): Rule<string> =>
  described(
    (value) => isDate(value) || message,
    () => ({ format: "date" }),
  );

/** A time of RFC 3339, such as `10:15:00`, with or without a fraction and an offset. */
export const isoTime = (message = "must be a time such as 10:15:00"): Rule<string> =>
  stock((value) => isTime(value, false) || message);

/** A date and time of RFC 3339, with its offset, such as `2024-01-31T10:15:00Z`. */
export const isoDateTime = (
  message = "must be a date and time such as 2024-01-31T10:15:00Z",
): Rule<string> =>
  described(
    (value) =>
      (/^.{10}t/i.test(value) && isDate(value.slice(0, 10)) && isTime(value.slice(11), true)) ||
      message,
    () => ({ format: "date-time" }),
  );

const monthNumber = (name: string): number =>
  MONTHS.split("|").findIndex((month) => month.startsWith(name)) + 1;

/** Whether the calendar has a day, given the text that each directive matched. */
function dayExists(textOf: (letter: string) => string | undefined): boolean {
  // Without a year, a leap year lets 29 February pass.
  const year = textOf("Y") ?? `20${textOf("y") ?? "00"}`;
  const name = textOf("B") ?? textOf("b");
  const month = name ? monthNumber(name) : (textOf("m") ?? 1);
  const day = textOf("d") ?? 1;
  return typeof dayOf(+year, +month, +day) === "number";
}

/**
 * Text in a `strftime` format, naming a day that exists. It knows `%Y %y %m %B %b %d %A %a %H %I
 * %p %M %S %L %f %z %F %T` and `%%`, with English names.
 *
 * @example string().constraint(dateFormat("%d.%m.%Y %H:%M"))
 */
export function dateFormat(
  format: string,
  message = `must have the form ${quote(format)}`,
): Rule<string> {
  const [pattern, letters] = compileFormat(format, "dateFormat");
  return stock((value) => {
    const found = pattern.exec(value);
    if (!found) return message;
    const textOf = (letter: string): string | undefined =>
      letters.includes(letter) ? found[letters.indexOf(letter) + 1] : undefined;
    return dayExists(textOf) || message;
  });
}
