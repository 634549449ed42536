import { Fault } from "../core/issue.js";
import { safely } from "../core/keys.js";
import { limit, settings } from "../core/settings.js";
import { isObject, nameOf } from "../core/values.js";
import { describeBreakage, diagnose, markLength, type Breakage } from "./diagnose.js";
import { HIDDEN_LOSS, mayLose, type TextListener } from "./digits.js";
import { mayHoldBigInteger, parseExact } from "./exact.js";

// White space in these includes byte-order marks.
/** What some servers put first, so that their JSON cannot be included as a script. */
const SCRIPT_GUARD = /^\s*(?:\)\]\}',?|while ?\(1\);|for ?\(;;\);)/;
/** `callback(`, perhaps behind the empty comment and the `typeof` test that Express writes. */
const JSONP_CALL = /^\s*(?:\/\*\*\/ ?)?(?:typeof [\w$.]+ === 'function' && )?[A-Za-z_$][\w$.]* ?\(/;

/** Markdown's fence around code, as a language model's reply has. */
const FENCE = /^\s*```(?:json)?\s*(?=[^a-z\s]|true|false|null)/i;
/** What PHP's `serialize` writes: the start of an array, an object or a string, or all of another value. */
const SERIALIZED = /^\s*(?:a:\d+:\{|[OCs]:\d+:"|(?:N|[bid]:-?[\d.]+);\s*$)/;

export const tooLong = (): Fault =>
  new Fault("limit", `the text is longer than ${limit("maxLength")}`);

export const isSerialized = (text: string): boolean => SERIALIZED.test(text);

/** The text without what follows its JSON, and the index at which the JSON starts. */
function unwrap(text: string): [body: string, start: number] {
  const [guard] = SCRIPT_GUARD.exec(text) ?? [];
  if (guard) return [text, guard.length];
  const [fence] = FENCE.exec(text) ?? [];
  if (fence && text.trimEnd().endsWith("```")) return [text.trimEnd().slice(0, -3), fence.length];
  const [call] = JSONP_CALL.exec(text) ?? [];
  if (!call) return [text, text.search(/[^\ufeff]|$/)];
  const close = text.lastIndexOf(")");
  const isClosed = close > 0 && /^;?$/.test(text.slice(close + 1).trim());
  return isClosed ? [text.slice(0, close), call.length] : [text, markLength(text)];
}

/** How to read a text, beyond what JSON says. */
export interface TextOptions {
  /** The number of the text's first line, in a message. */
  readonly firstLine?: number;
  /** Finds a fault in a text that is JSON. */
  readonly check?: (json: string) => Breakage | undefined;
  /** Told of the JSON itself, without what stood around it, if it could be read. */
  readonly onText?: TextListener;
}

/** The value of a JSON text, or a `Fault`. */
export function readJSON(
  text: string,
  { firstLine = 1, onText, check }: TextOptions = {},
): unknown {
  if (text.length > settings.maxLength) return tooLong();
  let json = text;
  let offset = 0;
  let value: unknown;
  const isPlain = !HIDDEN_LOSS.test(text);
  try {
    value = !isPlain && mayHoldBigInteger(text) ? parseExact(text) : JSON.parse(text);
  } catch {
    if (isSerialized(text)) return new Fault("json", "this is PHP's serialize format, not JSON");
    const [body, start] = unwrap(text);
    json = body.slice(start);
    offset = start;
    value = safely(() => parseExact(json, true));
    if (value === undefined) return new Fault("json", diagnose(body, start, firstLine));
  }
  const [at = 0, cause] = check?.(json) ?? [];
  if (cause) return new Fault("json", describeBreakage(text, [offset + at, cause], firstLine));
  onText?.(json, value, isPlain);
  return value;
}

/** The value of a text that is plain JSON, and loses nothing in parsing; undefined for any other value. */
export function parsePlain(text: unknown): unknown {
  const isPlain = typeof text === "string" && text.length <= settings.maxLength;
  return isPlain && !mayLose(text) ? safely((): unknown => JSON.parse(text)) : undefined;
}

/** As `readJSON`, with a second try on what `repair` makes of a text that failed. */
export function readRepaired(
  text: string,
  repair?: (text: string) => string,
  options?: TextOptions,
): unknown {
  const value = readJSON(text, options);
  if (!repair || !(value instanceof Fault) || value.code === "limit") return value;
  const repaired: unknown = safely(() => repair(text));
  const second = typeof repaired === "string" ? readJSON(repaired, options) : value;
  // The first failure is the one that points into the caller's text.
  return second instanceof Fault
    ? new Fault("json", `${value.message}; repair did not help`)
    : second;
}

const OPENING = /* @__PURE__ */ new RegExp(
  `^\\s*(?:\`{3}(?:json|JSON)?\\s*)?[[{"]|${SERIALIZED.source}`,
);

/** Whether text starts as an encoded object or array does, perhaps in a string or a fence. */
export const mayBeContainer = (text: string): boolean => OPENING.test(text);

/**
 * The object or array that a text encodes, once or many times over. A `Fault` if the text starts
 * like one and is not; undefined for any other text.
 */
export function readContainer(text: string, options?: TextOptions): object | undefined {
  let value: unknown = text;
  while (typeof value === "string" && mayBeContainer(value)) value = readJSON(value, options);
  return isObject(value) ? value : undefined;
}

export const notText = (value: unknown): Fault =>
  new Fault("json", `expected JSON text or bytes, got ${nameOf(value)}`);
