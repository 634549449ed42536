import { Fault } from "../core/issue.js";
import { safely } from "../core/keys.js";
import { limit, settings } from "../core/settings.js";
import { isObject, nameOf } from "../core/values.js";
import { diagnose, markLength } from "./diagnose.js";
import { mayHoldBigInteger, parseExact } from "./exact.js";

// White space in these includes byte-order marks.
/** What some servers put first, so that their JSON cannot be included as a script. */
const SCRIPT_GUARD = /^\s*(?:\)\]\}',?|while ?\(1\);|for ?\(;;\);)/;
/** `callback(`, perhaps behind the empty comment and the `typeof` test that Express writes. */
const JSONP_CALL = /^\s*(?:\/\*\*\/ ?)?(?:typeof [\w$.]+ === 'function' && )?[A-Za-z_$][\w$.]* ?\(/;

export const tooLong = (): Fault =>
  new Fault("limit", `the text is longer than ${limit("maxLength")}`);

/** The text without what follows its JSON, and the index at which the JSON starts. */
function unwrap(text: string): [body: string, start: number] {
  const [guard] = SCRIPT_GUARD.exec(text) ?? [];
  if (guard) return [text, guard.length];
  const [call] = JSONP_CALL.exec(text) ?? [];
  if (!call) return [text, text.search(/[^\ufeff]|$/)];
  const close = text.lastIndexOf(")");
  const isClosed = close > 0 && /^;?$/.test(text.slice(close + 1).trim());
  return isClosed ? [text.slice(0, close), call.length] : [text, markLength(text)];
}

/** The value of a JSON text, or a `Fault`. `firstLine` numbers the text's lines in a message. */
export function readJSON(text: string, firstLine = 1): unknown {
  if (text.length > settings.maxLength) return tooLong();
  try {
    return mayHoldBigInteger(text) ? parseExact(text) : JSON.parse(text);
  } catch {
    const [body, start] = unwrap(text);
    const value = safely(() => parseExact(body.slice(start), true));
    return value === undefined ? new Fault("json", diagnose(body, start, firstLine)) : value;
  }
}

/** As `readJSON`, with a second try on what `repair` makes of a text that failed. */
export function readRepaired(
  text: string,
  repair?: (text: string) => string,
  firstLine?: number,
): unknown {
  const value = readJSON(text, firstLine);
  if (!repair || !(value instanceof Fault) || value.code === "limit") return value;
  const repaired: unknown = safely(() => repair(text));
  const second = typeof repaired === "string" ? readJSON(repaired) : value;
  // The first failure is the one that points into the caller's text.
  return second instanceof Fault
    ? new Fault("json", `${value.message}; repair did not help`)
    : second;
}

/**
 * The object or array that a text encodes, once or many times over. A `Fault` if the text starts
 * like one and is not; undefined for any other text.
 */
export function readContainer(text: string): object | undefined {
  let value: unknown = text;
  while (typeof value === "string" && /^\s*[[{"]/.test(value)) value = readJSON(value);
  return isObject(value) ? value : undefined;
}

export const notText = (value: unknown): Fault =>
  new Fault("json", `expected JSON text or bytes, got ${nameOf(value)}`);
