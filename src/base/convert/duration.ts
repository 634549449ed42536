import type { Dialect } from "./dialect.js";
import { FORMS } from "./duration-forms.js";
import { type Amount, type DurationUnit, timesUnit, toMilliseconds } from "./duration-units.js";
import { readNumber } from "./number.js";
import { type Doubt, doubt, type Reading } from "./reading.js";
import { toMilliseconds as clockLength } from "./time.js";

const MAX_LENGTH = 100;

/** "1.500 ms". Programs, whose point is always a decimal one, write no space before the unit. */
const MAY_BE_THOUSANDS = /(?<![\d.:])[1-9]\d{0,2}\.\d{3} [a-zµμ]/i;

const MONTHS_OR_YEARS = [
  // "P1M", "P-1Y2M3D"
  /^[-+]?P[-+\d.,]+[YM]/,
  // "1y", "3 months", "@ 1 year 2 mons"
  /^(@ )?[-+]?[\d.]+ ?(y|yrs?|[Yy]ears?|mos?|mons?|[Mm]onths?)(?![a-z])/,
  // SQL's years and months: "1-2", "+1-2 +3 +4:05:06"
  /^[-+]?\d+-(\d|1[01])( [-+]\d+ [-+][\d:.]+)?$/,
];

/** The three amounts of a clock, which share its sign. */
function amountsOfClock(written: string): Amount[] {
  const [hours = "", minutes, seconds] = written.split(":");
  const sign = written[0] === "-" ? "-" : "";
  return [
    [hours, "h"],
    [sign + minutes, "m"],
    [sign + seconds, "s"],
  ];
}

const negate = ([numeral, unit]: Amount): Amount => [
  numeral[0] === "-" ? numeral.slice(1) : numeral.replace(/^\+?/, "-"),
  unit,
];

function findAmounts(text: string): Amount[] | undefined {
  for (const { pattern, units, negation } of FORMS) {
    const parts = pattern.exec(text);
    if (!parts) continue;
    const amounts: Amount[] = [];
    units.forEach((unit, index) => {
      const written = parts[index + 1];
      if (written?.includes(":")) amounts.push(...amountsOfClock(written));
      else if (written) amounts.push([written, unit]);
    });
    return negation?.test(text) ? amounts.map(negate) : amounts;
  }
  return undefined;
}

/** Why text in none of the forms is refused, if there is more to say than that. */
function explain(text: string): Doubt | undefined {
  if (MONTHS_OR_YEARS.some((pattern) => pattern.test(text))) {
    return doubt("type", "months or years, which have no fixed length");
  }
  return /^-\d/.test(text) && findAmounts(text.slice(1))
    ? doubt("ambiguous", "a minus that may apply to the first amount or to all")
    : undefined;
}

const USUAL = /^(?=\d)(?:(\d{1,6})h ?)?(?:(\d{1,6})m ?)?(?:(\d{1,6})s)?$/;

/** A shortcut for whole hours, minutes and seconds, as in `1h 30m`; NaN for any other text. */
function readUsual(text: string): number {
  const found = USUAL.exec(text);
  return found ? clockLength(found[1] ?? 0, found[2] ?? 0, found[3]) : NaN;
}

/** Reads text that names its own units, in milliseconds. */
export function readDuration(written: string, dialect?: Dialect): Reading<number> {
  const usual = readUsual(written);
  if (!Number.isNaN(usual)) return usual;
  const text = written.trim();
  if (text.length > MAX_LENGTH) return undefined;
  const amounts = findAmounts(text);
  if (!amounts) return explain(text);
  return dialect?.decimal === "," && MAY_BE_THOUSANDS.test(text)
    ? doubt("ambiguous", "a point that may mark thousands under the dialect's decimal")
    : toMilliseconds(amounts);
}

/** A finite count of a unit, in milliseconds. */
export function fromCount(count: number, unit: DurationUnit): Reading<number> {
  const whole = unit === "ms" ? count : timesUnit(count, unit);
  return Number.isNaN(whole) ? toMilliseconds([[`${count}`, unit]]) : whole;
}

/** Reads a bare numeral as a count of a unit, in milliseconds. */
export function readCount(text: string, unit: DurationUnit, dialect?: Dialect): Reading<number> {
  // Not by the dialect's units: with "h" among them, "1,5 h" would lose its meaning.
  const count = readNumber(text, { decimal: dialect?.decimal });
  if (typeof count === "number") return fromCount(count, unit);
  if (count?.nearest === undefined) return count;
  const scaled = fromCount(count.nearest, unit);
  return typeof scaled === "number" ? { ...count, nearest: scaled } : scaled;
}
