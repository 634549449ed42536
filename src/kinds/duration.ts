import { readNumber } from "../convert/number.js";
import { doubt, type Reading } from "../convert/reading.js";
import { define, type Resolver } from "../resolver/resolver.js";
import { settle } from "./helpers/scalar.js";

const SIZES = [6048e5, 864e5, 36e5, 6e4, 1000, 1];
const N = String.raw`(\d+(?:\.\d+)?)`;

// Each form captures weeks, days, hours, minutes, seconds and milliseconds, in that order.
export const FORMS = [
  `^-?(?=\\d)(?:${N} ?w ?)?(?:${N} ?d ?)?(?:${N} ?h ?)?(?:${N} ?m(?!s) ?)?(?:${N} ?s ?)?(?:${N} ?ms)?$`,
  `^-?P(?=.)(?:0+Y)?(?:0+M)?(?:${N}W)?(?:${N}D)?(?:T(?=.)(?:${N}H)?(?:${N}M)?(?:${N}S)?)?$`,
  String.raw`^-?()(?:(\d+)\.)?(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$`,
].map((source) => new RegExp(source));

/** `P1M` or `P1Y2M3D`, and `1y`, `2mo` or `3 months`. */
const MONTHS_OR_YEARS = /^-?(P[\d.,]+[YM]|[\d.]+ ?(y|yrs?|years?|mos?|mons?|months?)(?![a-z]))/;

/** From here on, the 15 digits that sums of fractions keep do not reach the milliseconds. */
const MAX_WITH_FRACTION = 1e15;

function readDuration(text: string): Reading<number> {
  if (text.length > 100) return undefined;
  const parts = FORMS.map((form) => form.exec(text)).find(Boolean);
  if (!parts) {
    return MONTHS_OR_YEARS.test(text)
      ? doubt("type", "months or years, which have no fixed length")
      : undefined;
  }
  const total = SIZES.reduce((sum, size, index) => sum + size * Number(parts[index + 1] ?? 0), 0);
  // 1.005 s is 1004.9999999999999 ms in doubles.
  const exact = Number.isInteger(total) ? total : Number(total.toPrecision(15));
  const signed = text[0] === "-" ? 0 - exact : exact;
  const hasFraction = parts.slice(1).some((part) => part?.includes("."));
  return total > (hasFraction ? MAX_WITH_FRACTION : Number.MAX_SAFE_INTEGER)
    ? doubt("precision", "more milliseconds than a number holds exactly", signed)
    : signed;
}

/**
 * A length of time in milliseconds, from `"2m"`, `"1h 30m"`, `"PT2M"`, `"00:02:00"` or a number
 * of milliseconds. Months and years have no fixed length, and are refused.
 */
export const duration = (): Resolver<number, string | number> =>
  define({
    name: "duration",
    expected: "duration",
    read(value, run) {
      if (Number.isFinite(value)) return value;
      if (typeof value !== "string") return run.refuse("duration", value);
      const reading = readDuration(value.trim());
      if (typeof reading === "number") return reading;
      return settle(reading ?? readNumber(value, run.dialect), "duration", value, run);
    },
    blank: () => 0,
    holds: (value) => typeof value === "number",
    alwaysDefined: true,
  });
