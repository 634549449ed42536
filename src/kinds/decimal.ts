import type { Dialect } from "../convert/dialect.js";
import { isUnsafe, rounded } from "../convert/number.js";
import { expand, readNumeral } from "../convert/numeral.js";
import type { Reading } from "../convert/reading.js";
import { settings } from "../core/settings.js";
import { define, type Resolver } from "../resolver/resolver.js";
import { settle } from "./helpers/scalar.js";

export const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;

function readDecimal(value: unknown, dialect?: Dialect): Reading<string> {
  if (typeof value === "bigint") return `${value}`;
  if (typeof value !== "string" && !Number.isFinite(value)) return undefined;
  const numeral = typeof value === "string" ? readNumeral(value, dialect) : String(value);
  const digits = typeof numeral === "string" ? expand(numeral) : numeral;
  return typeof value === "number" && typeof digits === "string" && isUnsafe(value)
    ? rounded(digits)
    : digits;
}

/**
 * An exact decimal as a string, such as `"1234.50"`, for money. Numbers and other numerals are
 * converted, and text never passes through a double.
 */
export const decimal = (): Resolver<string, string> =>
  define({
    name: "decimal",
    expected: "decimal",
    read(value, run) {
      // Where the comma is the decimal mark, "1.234" is not what it looks like.
      const isPlain =
        typeof value === "string" && value.length <= settings.maxDigits && DECIMAL.test(value);
      if (isPlain && run.dialect?.decimal !== ",") return value;
      const reading = readDecimal(value, run.dialect);
      return reading === value && reading ? value : settle(reading, "decimal", value, run);
    },
    blank: () => "0",
  });
