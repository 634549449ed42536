import { isUnsafe, rounded } from "../convert/number.js";
import { expand, readNumeral } from "../convert/numeral.js";
import { doubt, type Reading } from "../convert/reading.js";
import { settings } from "../core/settings.js";
import { significant } from "../json/digits.js";
import { define, type Resolver } from "../resolver/resolver.js";
import type { Run } from "../run/run.js";
import { settle } from "./helpers/scalar.js";

export const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;

// Every decimal of up to 15 digits survives a double. A longer one may be another's neighbour.
const SURE_DIGITS = 15;

function fromDouble(value: number): Reading<string> {
  const digits = expand(`${value}`);
  if (typeof digits !== "string") return digits;
  if (isUnsafe(value)) return rounded(digits);
  // A safe integer is exact at any length.
  if (Number.isInteger(value) || significant(digits).length <= SURE_DIGITS) return digits;
  return doubt(
    "precision",
    "a number of over 15 digits, perhaps rounded; read the text with parseJSON",
    digits,
  );
}

function readDecimal(value: unknown, run: Run): Reading<string> {
  if (typeof value === "bigint") return `${value}`;
  const written = run.digits?.of(value);
  if (typeof value === "number" && !written) {
    return Number.isFinite(value) ? fromDouble(value) : undefined;
  }
  const numeral =
    typeof value === "string" ? readNumeral(value, run.dialect) : written && readNumeral(written);
  return typeof numeral === "string" ? expand(numeral) : numeral;
}

/**
 * An exact decimal as a string, such as `"1234.50"`, for money. Numbers and other numerals are
 * converted, and text never passes through a double.
 */
export const decimal = (): Resolver<string, string> =>
  define({
    name: "decimal",
    expected: "decimal",
    readsBy: "decimal",
    read(value, run) {
      // Where the comma is the decimal mark, "1.234" is not what it looks like.
      const isPlain =
        typeof value === "string" && value.length <= settings.maxDigits && DECIMAL.test(value);
      if (isPlain && run.dialect?.decimal !== ",") return value;
      const reading = readDecimal(value, run);
      return reading === value && reading ? value : settle(reading, "decimal", value, run);
    },
    blank: () => "0",
    holds: (value) => typeof value === "string",
    alwaysDefined: true,
  });
