import type { Dialect } from "./dialect.js";
import { doubt, type Reading } from "./reading.js";
import { inRange, NO_SUCH_DATE, thousandths } from "./time.js";

type Unit = NonNullable<Dialect["epoch"]>;

/** The decimal places of a second that each unit counts. */
const PLACES: Record<Unit, number> = { s: 0, ms: 3, us: 6, ns: 9 };

/** The unit that a count's size gives away. Both ranges end in the year 2286. */
function unitBySize(size: number): Unit | undefined {
  if (size < 1e8 || size >= 1e13) return undefined;
  return size < 1e10 ? "s" : "ms";
}

/** Digits are moved, not multiplied: 1.001 * 1000 is not 1001, and nanoseconds exceed a double. */
function inMilliseconds(numeral: string, unit: Unit): number {
  const [whole = "", fraction = ""] = numeral.split(".");
  const digits = whole + thousandths(fraction);
  const kept = Math.max(digits.length - PLACES[unit], 0);
  // Less than a millisecond may leave a lone minus.
  return Number(digits.slice(0, kept)) || 0;
}

/** Reads a count of seconds, or of a smaller unit, since 1970. */
export function readEpoch(count: number | bigint | string, dialect?: Dialect): Reading<number> {
  const size = Math.abs(Number(count));
  if (!Number.isFinite(size)) return undefined;
  const unit = dialect?.epoch ?? unitBySize(size);
  if (!unit) return doubt("ambiguous", "a number of no certain unit; set epoch in lenient()");
  // Outside these sizes JavaScript writes an exponent, and there are no digits to move.
  if (size < 1e-6) return 0;
  return size < 1e21 ? inRange(inMilliseconds(`${count}`, unit)) : NO_SUCH_DATE;
}
