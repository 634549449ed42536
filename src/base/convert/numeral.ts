import { limit, settings } from "../core/settings.js";
import type { Dialect } from "./dialect.js";
import { dropUnit, signFirst } from "./marks.js";
import { type Doubt, doubt, type Reading } from "./reading.js";
import { readShort } from "./short-numeral.js";

const PLAIN = /^(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/;
const RADIX = /^0(x[\da-f]+|o[0-7]+|b[01]+)$/;

// Each of these captures the mark between its groups, then the mark before its fraction.
/** 1,234,567.8, or the same with points, spaces or apostrophes between the groups. */
const THOUSANDS = /^[1-9]\d{0,2}([,. '])(?:\d{3}\1)*\d{3}(?:([.,])\d+)?$/;
/** 12,34,567.8 */
const INDIAN = /^[1-9]\d?(,)(?:\d\d,)+\d{3}(?:([.,])\d+)?$/;

const tooManyDigits = (): Doubt => doubt("limit", `more digits than ${limit("maxDigits")}`);

const OTHER_MARK: Doubt = /* @__PURE__ */ doubt(
  "ambiguous",
  "a point or comma at odds with the dialect's decimal",
);

/** A numeral without the marks between its groups, and with a point. A loop is quicker than `replace`. */
function ungrouped(text: string, group: string): string {
  let plain = "";
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character !== group) plain += character === "," ? "." : character;
  }
  return plain;
}

/** Digits in groups, then perhaps a fraction behind a different mark. */
function readGrouped(text: string, dialect?: Dialect): Reading<string> {
  const [, group, mark] = THOUSANDS.exec(text) ?? INDIAN.exec(text) ?? [];
  if (!group || group === mark) return undefined;
  // A lone point or comma before three digits may as well be the decimal mark.
  const isTwoWay = !mark && /^\d+[.,]\d+$/.test(text);
  if (isTwoWay && group === (dialect?.decimal ?? ".")) return undefined;
  if (isTwoWay && !dialect?.decimal) {
    return doubt(
      "ambiguous",
      "a comma that may mark thousands or decimals; set decimal in lenient()",
    );
  }
  const isAtOdds = group === dialect?.decimal || (mark === "," && dialect?.decimal === ".");
  return isAtOdds ? OTHER_MARK : ungrouped(text, group);
}

/** Digits with a decimal point or comma, an exponent, both or neither. */
function readPlain(text: string, dialect?: Dialect): Reading<string> {
  const pointed = text.replace(/(\d),(?=\d)/, "$1.");
  if (!PLAIN.test(pointed)) return undefined;
  // JSON's own numerals occur in every dialect, so a point stands unless it may mark thousands.
  const isAtOdds =
    dialect?.decimal === ","
      ? /^0*[1-9]\d*\.\d{3}$/.test(text)
      : dialect?.decimal && pointed !== text;
  return isAtOdds ? OTHER_MARK : pointed;
}

/** Typesetters put no-break, thin or narrow spaces, or curly apostrophes, between groups. */
const plainly = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\xa0\u2009\u202f]/g, " ")
    .replaceAll("’", "'");

/** Tries each notation on a numeral that has no sign. */
function readUnsigned(written: string, dialect?: Dialect): Reading<string> {
  const text = /[^\d.,]/.test(written) ? plainly(written) : written;
  if (RADIX.test(text)) return `${BigInt(text)}`;
  return readGrouped(text, dialect) ?? readPlain(text, dialect);
}

/** A numeral with at most a sign in front. */
function readSigned(text: string, dialect?: Dialect): Reading<string> {
  if (!/^[-+−]?\.?\d/.test(text)) return undefined;
  if (text.length > settings.maxDigits) {
    if (/[^-+−\s\d.,'’a-fox]/i.test(text)) return undefined;
    const digits = text.replace(/\W+/g, "");
    if (digits.length > settings.maxDigits) return tooManyDigits();
  }
  if (dialect?.decimal !== "," && !Number.isNaN(readShort(text))) return text;
  const sign = text[0] === "-" || text[0] === "−" ? "-" : "";
  const unsigned = readUnsigned(sign || text[0] === "+" ? text.slice(1) : text, dialect);
  return typeof unsigned === "string" ? sign + unsigned : unsigned;
}

/** A number as people write it, rewritten as JavaScript does: `"1 234,5"` becomes `"1234.5"`. */
export function readNumeral(written: string, dialect?: Dialect): Reading<string> {
  if (!/\d/.test(written)) return undefined;
  const text = written.trim();
  // A numeral as it stands comes first, so that the unit "e" takes nothing from "0x1e".
  const reading = readSigned(text, dialect);
  if (reading || !dialect) return reading;
  const bare = dialect.units ? dropUnit(text, dialect.units) : text;
  const signed = dialect.signs ? signFirst(bare) : bare;
  return signed === text ? undefined : readSigned(signed, dialect);
}

/** A plain numeral without its exponent, every digit kept: `"1.50e3"` becomes `"1500"`. */
export function expand(numeral: string): Reading<string> {
  const [, sign, whole = "", fraction = "", exponent = 0] =
    /^(-?)(\d*)\.?(\d*)(?:e(.+))?$/.exec(numeral) ?? [];
  const point = whole.length + Number(exponent);
  if (Math.abs(point) > settings.maxDigits) return tooManyDigits();
  // Zeros fill the gap between the digits and the point, and one digit stays before the point.
  const digits = "0".repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, "0");
  const cut = Math.max(point, 1);
  const decimals = digits.slice(cut);
  return sign + digits.slice(0, cut).replace(/^0+(?=\d)/, "") + (decimals && "." + decimals);
}

/** The integer that a plain numeral spells, if it spells one. */
export function wholeOf(numeral: string): Reading<bigint> {
  const digits = expand(numeral);
  if (typeof digits !== "string") return digits as Doubt;
  const [whole = "", fraction = ""] = digits.split(".");
  return /[1-9]/.test(fraction) ? undefined : BigInt(whole);
}
