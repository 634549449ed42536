import type { Dialect } from "./dialect.js";
import { readNumeral, wholeOf } from "./numeral.js";
import { type Doubt, doubt, type Reading } from "./reading.js";
import { readShort } from "./short-numeral.js";

const TOO_PRECISE = "more digits than a number holds";

/** As in 1e30: it claims no more digits than a double has. */
const SHORT_MANTISSA = /^-?\.?(\d\.?){1,15}e/;

export const isUnsafe = (value: number): boolean => Math.abs(value) > Number.MAX_SAFE_INTEGER;

/** The doubt about a number beyond 2^53, whose last digits were lost before it got here. */
export const rounded = <T>(nearest: T): Doubt<T> =>
  doubt(
    "precision",
    "a number beyond 2^53, already rounded; read the text with parseJSON",
    nearest,
  );

/** Whether the nearest double is 0 for a numeral that is not, or differs from one beyond 2^53. */
function losesDigits(numeral: string, nearest: number): boolean {
  if (!nearest) return /^[-0.]*[1-9]/.test(numeral);
  return isUnsafe(nearest) && !SHORT_MANTISSA.test(numeral) && wholeOf(numeral) !== BigInt(nearest);
}

function readText(text: string, dialect: Dialect | undefined, whole: boolean): Reading<number> {
  const numeral = readNumeral(text, dialect);
  if (typeof numeral !== "string") return numeral as Doubt | undefined;
  const short = whole ? NaN : readShort(numeral);
  if (!Number.isNaN(short)) return short;
  const nearest = Number(numeral);
  if (!Number.isFinite(nearest)) return undefined;
  if (whole && typeof wholeOf(numeral) !== "bigint") return undefined;
  return losesDigits(numeral, nearest) ? doubt("precision", TOO_PRECISE, nearest) : nearest;
}

/** Reads a finite number. With `whole`, text must spell an integer. */
export function readNumber(value: unknown, dialect?: Dialect, whole = false): Reading<number> {
  if (typeof value === "string") {
    const short = dialect?.decimal === "," ? NaN : readShort(value);
    return Number.isNaN(short) ? readText(value, dialect, whole) : short;
  }
  if (typeof value !== "number" && typeof value !== "boolean" && typeof value !== "bigint") {
    return undefined;
  }
  const nearest = Number(value);
  if (!Number.isFinite(nearest)) return undefined;
  return typeof value === "bigint" && BigInt(nearest) !== value
    ? doubt("precision", TOO_PRECISE, nearest)
    : nearest;
}

/** Reads a whole number that a double holds safely. */
export function readInteger(value: unknown, dialect?: Dialect): Reading<number> {
  const reading = readNumber(value, dialect, true);
  if (Number.isSafeInteger(reading) || reading === undefined) return reading;
  const nearest = typeof reading === "object" ? reading.nearest : reading;
  if (nearest === undefined) return reading;
  return isUnsafe(nearest)
    ? doubt("precision", "a number beyond 2^53; use bigint()")
    : doubt("type", "a fraction");
}

/** Reads a whole number of any size. */
export function readBigint(value: unknown, dialect?: Dialect): Reading<bigint> {
  if (typeof value === "bigint") return value;
  if (typeof value === "string") {
    const numeral = readNumeral(value, dialect);
    return typeof numeral === "string" ? wholeOf(numeral) : (numeral as Doubt | undefined);
  }
  if (typeof value !== "boolean" && !Number.isInteger(value)) return undefined;
  const whole = BigInt(value as number | boolean);
  return isUnsafe(Number(value)) ? rounded(whole) : whole;
}

/** Reads text: a string itself, or a number's digits. */
export function readString(value: unknown): Reading<string> {
  if (typeof value === "string" || typeof value === "bigint") return `${value}`;
  if (typeof value !== "number" || !Number.isFinite(value)) return undefined;
  return isUnsafe(value) ? rounded(`${value}`) : `${value}`;
}
