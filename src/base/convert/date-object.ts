// The objects that stand for a date in the JSON of some systems. Each is known by its exact keys.
import { keysOf, readKey } from "../core/keys.js";
import { isDictionary } from "../core/values.js";

/** A whole number, which a 64-bit field writes as text; NaN for any other value. */
const wholeOf = (value: unknown): number =>
  /^(string|number|bigint)$/.test(typeof value) && /^-?\d+$/.test(String(value))
    ? Number(value)
    : NaN;

/** A `Timestamp` spans the years 1 to 9999. A larger count is in another unit. */
const FIRST_SECOND = -62_135_596_800;
const LAST_SECOND = 253_402_300_799;

function fromSeconds(nanoseconds: unknown, seconds: unknown): number {
  const nanos = wholeOf(nanoseconds);
  const whole = wholeOf(seconds);
  const isValid = nanos >= 0 && nanos < 1e9 && whole >= FIRST_SECOND && whole <= LAST_SECOND;
  return isValid ? whole * 1000 + Math.floor(nanos / 1e6) : NaN;
}

function fromMongo(date: unknown): number | string {
  if (typeof date === "string") return date;
  const isLong = isDictionary(date) && keysOf(date)?.join() === "$numberLong";
  return wholeOf(isLong ? readKey(date, "$numberLong") : date);
}

const fromPHP = (date: unknown, zone: unknown): number | string =>
  typeof date === "string" && typeof zone === "string" && zone ? `${date} ${zone}` : NaN;

/** By the keys in alphabetical order, which is also that of the arguments. */
const UNWRAPPERS: Record<string, (...values: unknown[]) => number | string> = {
  "_nanoseconds,_seconds": fromSeconds, // Firestore on a server
  "nanoseconds,seconds": fromSeconds, // Firestore in a browser
  "nanos,seconds": fromSeconds, // protobuf
  $date: fromMongo,
  "date,timezone,timezone_type": fromPHP,
};

/** What a date object holds: milliseconds since 1970, or text to read. NaN for any other value. */
export function unwrapDate(value: unknown): number | string {
  if (!isDictionary(value)) return NaN;
  const keys = keysOf(value)?.sort() ?? [];
  const unwrap = readKey(UNWRAPPERS, keys.join()) as (typeof UNWRAPPERS)[string] | undefined;
  return unwrap ? unwrap(...keys.map((key) => readKey(value, key))) : NaN;
}
