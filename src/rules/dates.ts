import { dayOf } from "../convert/calendar.js";
import { quote } from "../core/text.js";
import type { Rule } from "../resolver/types.js";
import { described } from "./rule.js";

const TIME =
  /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:([Zz])|([-+])([01]\d|2[0-3]):([0-5]\d))?$/;

function isDate(text: string): boolean {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text) ?? [];
  return typeof dayOf(Number(year), Number(month), Number(day)) === "number";
}

function isTime(text: string, needsZone: boolean): boolean {
  const [, hour, minute, second, utc, sign, hours = 0, minutes = 0] = TIME.exec(text) ?? [];
  if (!hour || (needsZone && !utc && !sign)) return false;
  // A leap second is the last of a day in UTC.
  const offset = (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes);
  return second !== "60" || (+hour * 60 + Number(minute) - offset + 1) % 1440 === 0;
}

/** A day of RFC 3339 that exists, such as `2024-02-29`. */
export const isoDate = (message = "must be a date such as 2024-01-31"): Rule<string> =>
  described(
    (value) => isDate(value) || message,
    () => ({ format: "date" }),
  );

/** A time of RFC 3339, such as `10:15:00`, with or without a fraction and an offset. */
export const isoTime =
  (message = "must be a time such as 10:15:00"): Rule<string> =>
  (value) =>
    isTime(value, false) || message;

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

const MONTHS =
  "January|February|March|April|May|June|July|August|September|October|November|December";

function directives(): Record<string, string> {
  const weekdays = "Sunday|Monday|Tuesday|Wednesday|Thursday|Friday|Saturday";
  const short = (names: string): string => names.replace(/(\w{3})\w*/g, "$1");
  return {
    Y: "\\d{4}",
    y: "\\d\\d",
    m: "0[1-9]|1[0-2]",
    B: MONTHS,
    b: short(MONTHS),
    d: "0[1-9]|[12]\\d|3[01]",
    A: weekdays,
    a: short(weekdays),
    H: "[01]\\d|2[0-3]",
    I: "0[1-9]|1[0-2]",
    p: "AM|PM",
    M: "[0-5]\\d",
    S: "[0-5]\\d",
    L: "\\d{3}",
    f: "\\d{6}",
    z: "Z|[-+](?:[01]\\d|2[0-3]):?[0-5]\\d",
    "%": "%",
  };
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
  const known = directives();
  const order: string[] = [];
  const source = format
    .replace(/%./g, (directive) => ({ "%F": "%Y-%m-%d", "%T": "%H:%M:%S" })[directive] ?? directive)
    .replace(/%(.?)|[\\^$.*+?()[\]{}|]/g, (char, letter?: string) => {
      if (letter === undefined) return "\\" + char;
      if (!known[letter]) throw new TypeError(`dateFormat: no directive ${quote(char)}`);
      order.push(letter);
      return `(${known[letter]})`;
    });
  const pattern = new RegExp(`^${source}$`);

  return (value) => {
    const found = pattern.exec(value);
    if (!found) return message;
    const part = (letter: string): string | undefined =>
      order.includes(letter) ? found[order.indexOf(letter) + 1] : undefined;
    const name = part("B") ?? part("b");
    const month = name
      ? MONTHS.split("|").findIndex((full) => full.startsWith(name)) + 1
      : part("m");
    // Without a year, a leap year lets 29 February pass.
    const year = part("Y") ?? `20${part("y") ?? "00"}`;
    return typeof dayOf(+year, +(month ?? 1), +(part("d") ?? 1)) === "number" || message;
  };
}
