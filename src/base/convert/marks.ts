// What a dialect lets stand around a numeral: a unit, and an accountant's sign.
import { once } from "../core/once.js";

/** All that may stand between a unit and the start of the text, or its end. */
const OPENING = /^[-+−(]?$/;
const CLOSING = /^[-+−)]?$/;

const longestFirst = /* @__PURE__ */ once((units: readonly string[]) =>
  [...units].sort((one, other) => other.length - one.length),
);

/** Drops one unit, the longest that stands at either end: `"-$5"` becomes `"-5"`. */
export function dropUnit(text: string, units: readonly string[]): string {
  for (const unit of longestFirst(units)) {
    const first = text.indexOf(unit);
    if (first < 0) continue;
    if (first + unit.length === text.length) return text.slice(0, first).trim();
    if (!first && /\d/.test(text.charAt(unit.length))) return text.slice(unit.length);
    for (const index of [first, text.lastIndexOf(unit)]) {
      const before = text.slice(0, index).trim();
      const after = text.slice(index + unit.length).trim();
      // The point in "$.50" starts a fraction, but the one in "Rs.50" may end an abbreviation.
      if (after[0] === "." && !/\p{Sc}$/u.test(unit)) continue;
      if (OPENING.test(before) || CLOSING.test(after)) return before + after;
    }
  }
  return text;
}

/**
 * Moves the sign of `"(5)"` or `"5-"` to the front, where a second sign spoils the numeral. It
 * must follow a digit: the Swiss price `"5.-"` is not negative.
 */
export const signFirst = (text: string): string =>
  text.replace(/^(.*\d)([-+−])$/, "$2$1").replace(/^\((.*)\)$/, "-$1");
