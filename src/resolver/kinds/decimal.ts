import type { Dialect } from "../../base/convert/dialect.js";
import { isUnsafe, rounded } from "../../base/convert/number.js";
import { expand, readNumeral } from "../../base/convert/numeral.js";
import { doubt, type Reading } from "../../base/convert/reading.js";
import { settings } from "../../base/core/settings.js";
import { significant } from "../../base/json/digits.js";
import { define } from "../resolver.js";
import type { DecimalResolver } from "./decimal-types.js";
import { settle } from "./helpers/scalar.js";

export const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;

// Every decimal of up to 15 digits survives a double. A longer one may be another's neighbour.
const SURE_DIGITS = 15;

function fromDouble(value: number): Reading<string> {
  const text = `${value}`;
  if (text.length <= Math.min(SURE_DIGITS, settings.maxDigits) && !text.includes("e")) return text;
  const digits = expand(text);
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

/** `written` holds the digits that a number had in its text, if it was a long one. */
function readDecimal(value: unknown, dialect?: Dialect, written?: string): Reading<string> {
  if (typeof value === "bigint") return `${value}`;
  if (typeof value === "number" && !written) {
    return Number.isFinite(value) ? fromDouble(value) : undefined;
  }
  const numeral = written
    ? readNumeral(written)
    : typeof value === "string"
      ? readNumeral(value, dialect)
      : undefined;
  return typeof numeral === "string" ? expand(numeral) : numeral;
}

function fit(value: unknown, dialect?: Dialect): string | undefined {
  if (typeof value !== "string" || !DECIMAL.test(value)) return undefined;
  // Where the comma is the decimal mark, "1.234" is not what it looks like.
  const isPlain = value.length <= settings.maxDigits && dialect?.decimal !== ",";
  return isPlain || readDecimal(value, dialect) === value ? value : undefined;
}

/**
 * An exact decimal as a string, such as `"1234.50"`, for money. Numbers and other numerals are
 * converted, and text never passes through a double.
 */
export const decimal = (): DecimalResolver =>
  define({
    name: "decimal",
    expected: "decimal",
    readsBy: "decimal",
    fit,
    convert: readDecimal,
    read: (value, run) =>
      fit(value, run.dialect) ??
      settle(readDecimal(value, run.dialect, run.context.digits?.of(value)), "decimal", value, run),
    blank: () => "0",
    holds: (value) => typeof value === "string",
    alwaysDefined: true,
  });
