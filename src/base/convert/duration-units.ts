import { doubt, type Reading } from "./reading.js";
import { readShort } from "./short-numeral.js";

/** A unit of time that has a fixed length. `"m"` is minutes. */
export type DurationUnit = "w" | "d" | "h" | "m" | "s" | "ms" | "us" | "ns";

export const NANOSECONDS: Readonly<Record<DurationUnit, number>> = {
  w: 6048e11,
  d: 864e11,
  h: 36e11,
  m: 6e10,
  s: 1e9,
  ms: 1e6,
  us: 1e3,
  ns: 1,
};

/** A signed numeral, perhaps with an exponent, and its unit. */
export type Amount = readonly [numeral: string, unit: DurationUnit];

/** From here on, a double keeps next to nothing of a fraction of a millisecond. */
const MAX_WITH_FRACTION = 1e15;

/** A sum of eight terms below this is still exact. */
const MAX_TERM = 1e14;

/** Half a nanosecond, in milliseconds. */
const DUST = 5e-7;

const TOO_LONG = "more milliseconds than a number holds exactly";

/** An amount in milliseconds, as `digits` over ten to the power of `places`. */
function toExact([numeral, unit]: Amount): { digits: bigint; places: number } {
  const [mantissa = "", exponent = 0] = numeral.split("e");
  const [whole = "", fraction = ""] = mantissa.split(/[.,]/);
  return {
    digits: BigInt(whole + fraction) * BigInt(NANOSECONDS[unit]),
    places: fraction.length - Number(exponent) + Math.log10(NANOSECONDS.ms),
  };
}

export const lengthOfUnit = (unit: DurationUnit): number => NANOSECONDS[unit] / NANOSECONDS.ms;

/** A whole count of milliseconds or a larger unit, in milliseconds; NaN unless that is exact. */
export const timesUnit = (count: number, unit: DurationUnit): number =>
  timesLength(count, lengthOfUnit(unit));

/** As `timesUnit`, with the unit's length in milliseconds. */
export function timesLength(count: number, length: number): number {
  const isExact = Number.isInteger(count) && length >= 1 && Math.abs(count * length) < MAX_TERM;
  // Adding 0 turns -0 into 0.
  return isExact ? count * length + 0 : NaN;
}

/** The sum in milliseconds. It is made in integers: in doubles, 1.005 s is 1004.9999999999999 ms. */
export function toMilliseconds(amounts: readonly Amount[]): Reading<number> {
  let whole = 0;
  for (const [numeral, unit] of amounts) whole += timesUnit(readShort(numeral), unit);
  return Number.isNaN(whole) ? sumExactly(amounts) : whole;
}

function sumExactly(amounts: readonly Amount[]): Reading<number> {
  const terms = amounts.map(toExact);
  const places = Math.max(0, ...terms.map((term) => term.places));
  let sum = 0n;
  for (const term of terms) sum += term.digits * 10n ** BigInt(places - term.places);
  const nearest = Number(`${sum}e-${places}`);
  if (!Number.isFinite(nearest)) return doubt("precision", TOO_LONG);
  const isWhole = sum % 10n ** BigInt(places) === 0n;
  if (Math.abs(nearest) > (isWhole ? Number.MAX_SAFE_INTEGER : MAX_WITH_FRACTION)) {
    return doubt("precision", TOO_LONG, nearest);
  }
  if (sum && !nearest) return doubt("precision", "less time than a number holds", 0);
  // The sender's own doubles leave dust too, as in 0.30000000000000004 s.
  const tidy = Number(nearest.toPrecision(15));
  return Math.abs(tidy - nearest) < DUST ? tidy : nearest;
}
