import { limit, settings } from "../core/settings.js";
import type { Dialect } from "./dialect.js";
import { type Doubt, doubt, type Reading } from "./reading.js";

const PLAIN = /^(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/;
const RADIX = /^0(x[\da-f]+|o[0-7]+|b[01]+)$/;
// Thousands, or the Indian 12,34,567; then a fraction behind a different mark.
const GROUPED =
  /^([1-9]\d{0,2}([,. '])(?:\d{3}\2)*\d{3}|[1-9]\d?,(?:\d\d,)+\d{3})(?:([.,])(\d+))?$/;

const tooManyDigits = (): Doubt => doubt("limit", `more digits than ${limit("maxDigits")}`);

/** A number as people write it, rewritten as JavaScript does: `"1 234,5"` becomes `"1234.5"`. */
export function readNumeral(written: string, dialect?: Dialect): Reading<string> {
  if (!/\d/.test(written)) return undefined;
  const trimmed = written.trim();
  if (trimmed.length > settings.maxDigits) {
    if (!/^[-+−]?\.?\d/.test(trimmed) || /[^-+−\s\d.,'’a-fox]/i.test(trimmed)) return undefined;
    if (trimmed.replace(/\W+/g, "").length > settings.maxDigits) return tooManyDigits();
  }
  const sign = /^[-−]/.test(trimmed) ? "-" : "";
  const text = trimmed
    .toLowerCase()
    .replace(/^[-+−]/, "")
    .replace(/[\xa0\u2009\u202f]/g, " ")
    .replaceAll("’", "'");

  if (RADIX.test(text)) return sign + BigInt(text);
  const [, whole, group = ",", mark, fraction] = GROUPED.exec(text) ?? [];
  if (whole && group !== mark) {
    // A lone point or comma before three digits may as well be the decimal mark.
    const twoWay = /^\d+[.,]\d+$/.test(text);
    if (twoWay && group === "," && !dialect?.decimal) {
      return doubt(
        "ambiguous",
        "a comma that may mark thousands or decimals; set decimal in lenient()",
      );
    }
    if (!twoWay || group !== (dialect?.decimal ?? ".")) {
      return sign + whole.replaceAll(group, "") + (fraction ? "." + fraction : "");
    }
  }
  const pointed = text.replace(/(\d),(?=\d)/, "$1.");
  return PLAIN.test(pointed) ? sign + pointed : undefined;
}

/** A plain numeral without its exponent, every digit kept: `"1.50e3"` becomes `"1500"`. */
export function expand(numeral: string): Reading<string> {
  const [, sign, whole = "", fraction = "", exponent = 0] =
    /^(-?)(\d*)\.?(\d*)(?:e(.+))?$/.exec(numeral) ?? [];
  const point = whole.length + Number(exponent);
  if (Math.abs(point) > settings.maxDigits) return tooManyDigits();
  const digits = "0".repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, "0");
  const cut = Math.max(point, 1);
  const rest = digits.slice(cut);
  return sign + digits.slice(0, cut).replace(/^0+(?=\d)/, "") + (rest && "." + rest);
}

/** The integer that a plain numeral spells, if it spells one. */
export function wholeOf(numeral: string): Reading<bigint> {
  const digits = expand(numeral);
  if (typeof digits !== "string") return digits as Doubt;
  const [whole = "", fraction = ""] = digits.split(".");
  return /[1-9]/.test(fraction) ? undefined : BigInt(whole);
}
