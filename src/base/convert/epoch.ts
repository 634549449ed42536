import type { Dialect } from "./dialect.js";
import { doubt, type Reading } from "./reading.js";
import { DAY, inRange, NO_SUCH_DATE, thousandths } from "./time.js";

type Unit = Exclude<NonNullable<Dialect["epoch"]>, "spreadsheet">;

/** The decimal places of a second that each unit counts. */
const PLACES: Record<Unit, number> = { s: 0, ms: 3, us: 6, ns: 9 };

/** The seconds that stand for "no date" or "never", and have the size of milliseconds. */
const PLACEHOLDERS = [
  -62_169_984_000, // 0000-00-00, as PHP reads it
  -62_167_219_200, // the year 0
  -62_135_596_800, // the year 1: .NET, Go, Python
  -30_610_224_000, // 1000: MySQL
  -12_219_292_800, // 15 October 1582: the Gregorian calendar's first day
  -11_644_473_600, // 1601: Windows
  32_503_680_000, // 3000
  64_092_211_200, // 4001: Apple's distant future
  253_370_764_800, // the start of 9999
  253_402_300_800, // its end
];
/** Three days in seconds: a zone's offset or the Julian calendar moves a placeholder by less. */
const NEAR = 259_200;

/** They all have 11 or 12 digits, unlike the seconds and the milliseconds of our time. */
const isPlaceholder = (count: number): boolean =>
  Math.abs(count) > 1e10 &&
  Math.abs(count) < 1e12 &&
  PLACEHOLDERS.some((seconds) => Math.abs(count - seconds) < NEAR);

/** The unit that a count's size gives away. Both ranges end in the year 2286. */
export function unitBySize(size: number): Unit | undefined {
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
export function readEpoch(count: number | bigint | string, declared?: Unit): Reading<number> {
  const size = Math.abs(Number(count));
  if (!Number.isFinite(size)) return undefined;
  const unit = declared ?? unitBySize(size);
  if (!unit && !size) {
    return doubt(
      "ambiguous",
      'a zero; if it means "never", set empty: [0] in lenient(), or else set epoch',
    );
  }
  if (!unit) {
    return doubt(
      "ambiguous",
      "a number of no certain unit; if it counts from 1970, set epoch in lenient()",
    );
  }
  if (!declared && isPlaceholder(Number(count))) {
    return doubt("ambiguous", "a number that in seconds is a placeholder for no date");
  }
  if (Number.isInteger(count) && PLACES[unit] <= 3) {
    return inRange((count as number) * (unit === "s" ? 1000 : 1));
  }
  // Outside these sizes JavaScript writes an exponent, and there are no digits to move.
  if (size < 1e-6) return 0;
  return size < 1e21 ? inRange(inMilliseconds(`${count}`, unit)) : NO_SUCH_DATE;
}

/** The serials of 1 March 1900, 1 January 1970 and 1 January 10000. */
const FIRST_SERIAL = 61;
const SERIAL_OF_1970 = 25_569;
const END_OF_SERIALS = 2_958_466;

/** Reads a spreadsheet's count of days as a wall-clock time, written as if in UTC. */
export function readSerial(serial: number): Reading<number> {
  if (!Number.isFinite(serial)) return undefined;
  // Excel counts a 29 February 1900, which never was. Other spreadsheets do not.
  if (serial < FIRST_SERIAL) {
    return doubt("ambiguous", "a serial before March 1900, on which spreadsheets disagree");
  }
  // A third of a day has no exact digits, so cutting would give 07:59:59.999.
  return serial < END_OF_SERIALS ? Math.round((serial - SERIAL_OF_1970) * DAY) : NO_SUCH_DATE;
}
