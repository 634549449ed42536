import { CUT_SHORT, usualCause } from "./causes.js";

/** White space, then a token, which is captured: punctuation, a word, a number or nothing. */
const TOKEN =
  /[ \t\n\r]*([[\]{}:,"]|true|false|null|NaN|-?Infinity|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|)/y;
/** A run of ordinary characters, or one escape. */
// eslint-disable-next-line no-control-regex -- JSON forbids these inside a string
const IN_STRING = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

// What the grammar wants next, in the words of a message.
const VALUE = "a value";
const KEY = "a key in double quotes";
const COLON = "a colon";
const COMMA = "a comma";

type Wanted = typeof VALUE | typeof KEY | typeof COLON | typeof COMMA;
export type Breakage = [at: number, cause: string];

/** The index after the string whose content begins at `start`, or its fault. */
function skipString(text: string, start: number): number | Breakage {
  let end = start;
  IN_STRING.lastIndex = start;
  while (IN_STRING.test(text)) end = IN_STRING.lastIndex;
  if (text[end] === '"') return end + 1;
  // Nothing is left, or only the start of an escape.
  if (/^(\\(u\w{0,3})?)?$/.test(text.slice(end))) return [text.length, CUT_SHORT];
  return [end, `${text[end] === "\\" ? "a bad escape" : "a control character"} in a string`];
}

/**
 * What is wanted after a token; undefined if the token does not belong here. It keeps `closers`,
 * the brackets that are owed, up to date. `isEmpty` says that the last token opened one.
 */
function step(
  wanted: Wanted,
  token: string,
  closers: string[],
  isEmpty: boolean,
): Wanted | undefined {
  const closer = closers.at(-1);
  if (token === closer && (wanted === COMMA || isEmpty)) {
    closers.pop();
    return COMMA;
  }
  if (wanted === COMMA && token === "," && closer) return closer === "}" ? KEY : VALUE;
  if (wanted === COLON && token === ":") return VALUE;
  if (wanted === KEY && token === '"') return COLON;
  if (wanted === VALUE && token === "[") {
    closers.push("]");
    return VALUE;
  }
  if (wanted === VALUE && token === "{") {
    closers.push("}");
    return KEY;
  }
  // Any other token that can start a value is a whole one, or opens a string.
  return wanted === VALUE && /^[^\]}:,]/.test(token) ? COMMA : undefined;
}

/** The first place where text stops being JSON, and why. Engines word this each their own way. */
function findFault(text: string, start: number): Breakage {
  const closers: string[] = [];
  let wanted: Wanted = VALUE;
  let isEmpty = false;
  let end: number | Breakage = start;
  while (typeof end === "number") {
    TOKEN.lastIndex = end;
    const token = TOKEN.exec(text)?.[1] ?? "";
    end = TOKEN.lastIndex;
    const next = step(wanted, token, closers, isEmpty);
    if (!next) {
      const at = end - token.length;
      const before = text.slice(start, at).trimStart();
      const isComplete = wanted === COMMA && !closers.length;
      return [at, usualCause(before, text.slice(at), isComplete) ?? `expected ${wanted}`];
    }
    wanted = next;
    isEmpty = token === "[" || token === "{";
    if (token === '"') end = skipString(text, end);
  }
  return end;
}

/** The length of the byte-order mark that a text starts with: 1 or 0. */
export const markLength = (text: string): number => Number(text[0] === "\ufeff");

/** Says where and why text, from `start` on, is not JSON. It quotes none of the text. */
export const diagnose = (text: string, start: number, firstLine: number): string =>
  describeBreakage(text, findFault(text, start), firstLine);

export function describeBreakage(text: string, [at, cause]: Breakage, firstLine: number): string {
  let line = firstLine;
  let lineStart = markLength(text);
  for (let index = 0; index < at; index++) {
    if (text[index] === "\n" || (text[index] === "\r" && text[index + 1] !== "\n")) {
      line++;
      lineStart = index + 1;
    }
  }
  return `invalid JSON at line ${line}, column ${at - lineStart + 1}: ${cause}`;
}
