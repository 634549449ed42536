import { Fault } from "../core/issue.js";
import type { Dictionary } from "../core/keys.js";
import { limit, settings } from "../core/settings.js";
import { isObject } from "../core/values.js";
import { replaceBare } from "./bare.js";

// Written out: V8 skips through text with this, and steps through it with \d{16}.
const SIXTEEN_DIGITS = /\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d/g;

/** Whether text may hold an integer beyond 2^53. Digits inside a hash or a fraction do not count. */
export function mayHoldBigInteger(text: string): boolean {
  SIXTEEN_DIGITS.lastIndex = 0;
  while (SIXTEEN_DIGITS.test(text)) {
    if (!/[\w."]/.test(text.charAt(SIXTEEN_DIGITS.lastIndex - 17))) return true;
  }
  return false;
}

// A long integer that stands alone and ends a value.
const LONG = /(?<![\w.\\+-])-?[1-9]\d\d\d\d\d\d\d\d\d\d\d\d\d\d\d+(?=\s*(?:[,\]}]|$))/g;
// The same, or a word that JSON lacks.
const LONG_OR_WORD = /(?<![\w.\\+-])(?:-?[1-9]\d{15}\d*|NaN|-?Infinity)(?=\s*(?:[,\]}]|$))/;

/** Turns each marked string back into the number that it spells. It uses no recursion. */
function restore(parsed: unknown, mark: string): unknown {
  const root = [parsed];
  const pending: object[] = [root];
  let fault: Fault | undefined;
  const visit = (holder: Dictionary, key: string | number, value: unknown): void => {
    if (isObject(value)) pending.push(value);
    else if (
      typeof value === "string" &&
      value.charCodeAt(0) === 127 &&
      (mark.length < 2 || value.startsWith(mark))
    ) {
      const token = value.slice(mark.length);
      const isExact = token.length > 17 || (token.length > 15 && !Number.isSafeInteger(+token));
      if (isExact && token.length - Number(token[0] === "-") > settings.maxDigits) {
        fault = new Fault("limit", `an integer has more digits than ${limit("maxDigits")}`);
      }
      // The key is the holder's own, so even "__proto__" is assigned as data.
      else holder[key] = isExact ? BigInt(token) : +token;
    }
  };
  for (let holder; (holder = pending.pop() as Dictionary | undefined);) {
    if (Array.isArray(holder)) {
      for (let index = 0; index < holder.length; index++) visit(holder, index, holder[index]);
    } else {
      for (const key in holder) {
        if (Object.prototype.hasOwnProperty.call(holder, key)) visit(holder, key, holder[key]);
      }
    }
  }
  return fault ?? root[0];
}

/**
 * `JSON.parse` that keeps big integers, by passing them through it as marked strings. It throws
 * where `JSON.parse` does. Unless `isCareful`, it does not look for where strings end: a mark
 * that lands inside one makes it throw too. With care, it also reads NaN and the infinities.
 */
export function parseExact(text: string, isCareful?: boolean): unknown {
  // DEL is allowed only inside a string. It gets a random tail if the text could hold one itself.
  const mark = text.includes("\x7f") || text.includes("\\u007") ? `\x7f${Math.random()}:` : "\x7f";
  const marked =
    isCareful && (/NaN|Infinity/.test(text) || mayHoldBigInteger(text))
      ? replaceBare(text, LONG_OR_WORD, (token) => `"${mark + token}"`)
      : text.replace(LONG, `"${mark}$&"`);
  const parsed: unknown = JSON.parse(marked);
  return marked.length > text.length ? restore(parsed, mark) : parsed;
}
