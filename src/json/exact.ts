import { Fault } from "../core/issue.js";
import type { Dictionary } from "../core/keys.js";
import { limit, settings } from "../core/settings.js";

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

/** The index of the quote that closes the string opened at `start`, or the end of the text. */
function closingQuote(text: string, start: number): number {
  for (let end = start; (end = text.indexOf('"', end + 1)) > 0;) {
    let before = end - 1;
    while (text.charCodeAt(before) === 92) before--;
    if ((end - before) % 2) return end;
  }
  return text.length;
}

// Whether a character can be part of a number or a bare word.
const isBare = (code: number): boolean =>
  code > 44 ? code !== 58 && code !== 91 && code !== 93 && code < 123 : code === 43;

/** What a bare token holds, if `JSON.parse` would lose it or a placeholder could be taken for it. */
function valueOf(token: string): number | bigint | Fault | undefined {
  if (/^-?[1-9]\d*$/.test(token)) {
    const digits = token.length - Number(token[0] === "-");
    if (digits > settings.maxDigits) {
      return new Fault("limit", `an integer has more digits than ${limit("maxDigits")}`);
    }
    return digits > 16 || !Number.isSafeInteger(Number(token)) ? BigInt(token) : undefined;
  }
  const isNumber = /^(NaN|-?(Infinity|(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?))$/.test(token);
  return isNumber && !(Math.abs(Number(token)) < 1e19) ? Number(token) : undefined;
}

/**
 * `JSON.parse` that keeps big integers, NaN and the infinities. Each is swapped for the number
 * `n * 1e20`, which no number left in the text can equal, and is put back after parsing.
 * Throws where `JSON.parse` does.
 */
export function parseExact(text: string): unknown {
  const kept: unknown[] = [];
  let patched = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code === 34) at = closingQuote(text, at);
    else if (isBare(code)) {
      const start = at;
      // true, false and null start with a small letter; NaN, Infinity and 1e30 have a letter too.
      const isWord = code > 96;
      let hasLetter = false;
      for (; isBare(code); code = text.charCodeAt(++at)) hasLetter ||= code > 57;
      const value = !isWord && (hasLetter || at - start > 15) && valueOf(text.slice(start, at));
      if (value instanceof Fault) return value;
      if (value !== false && value !== undefined) {
        patched += `${text.slice(copied, start)}${kept.push(value)}e20`;
        copied = at;
      }
      at--;
    }
  }
  const root: unknown[] = [JSON.parse(patched + text.slice(copied))];
  const pending: object[] = kept.length ? [root] : [];
  const restore = (holder: Dictionary, key: string | number): void => {
    const value = holder[key];
    if (typeof value === "number") {
      // The key is the holder's own, so even "__proto__" is assigned as data.
      if (value > 5e19) holder[key] = kept[Math.round(value / 1e20) - 1];
    } else if (typeof value === "object" && value) pending.push(value);
  };
  for (let holder; (holder = pending.pop() as Dictionary | undefined);) {
    if (Array.isArray(holder))
      for (let index = 0; index < holder.length; index++) restore(holder, index);
    else for (const key of Object.keys(holder)) restore(holder, key);
  }
  return root[0];
}
