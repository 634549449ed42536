// Validators read a pattern as JavaScript does under the `u` flag, which refuses or misreads some
// of what a pattern without that flag may hold. Such a one is spelt anew, to mean the same in both.
import { safely } from "../../base/core/keys.js";
import type { Target } from "./targets.js";

const ESCAPE = String.raw`\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])`;
const CLASS = String.raw`\[(?:\\[^]|[^\]\\])*\]`;
const COUNT = String.raw`\{\d+(?:,\d*)?\}`;
const WHOLE_PAIR = String.raw`[\ud800-\udbff][\udc00-\udfff](?![*+?{])`;

/** Escapes that must stay. Those of them that the `u` flag refuses, such as octal, end the attempt. */
const KEPT_ESCAPE = /^\\(?:[\^$\\.*+?()[\]{}|/\dbcdfknrstvwDSW]|..+)$/;
const SET_ESCAPE = /^\\[dswDSW]$/;
/** Half of a character, which the `u` flag would join to the other half. */
const SURROGATE = /[\ud800-\udfff]|(?<!\\)(?:\\\\)*\\u[dD][89a-fA-F][\da-fA-F]{2}/;
/** A `\c` before no letter, which has several meanings. */
const BARE_CONTROL = /(?<!\\)(?:\\\\)*\\c(?![a-zA-Z])/;

const unescaped = (atom: string): string =>
  atom.startsWith("\\") && !KEPT_ESCAPE.test(atom) ? atom.slice(1) : atom;

function respellClass(text: string): string {
  const opening = text.startsWith("[^") ? "[^" : "[";
  const ranges = new RegExp(`(${ESCAPE}|[^])(?:-(${ESCAPE}|[^]))?`, "g");
  const members = [...text.slice(opening.length, -1).matchAll(ranges)].map(([, from = "", to]) =>
    to === undefined ? [from] : [from, to],
  );
  // In `[\w-.]` the dash stands for itself. Once it is escaped, a later one could start a range.
  const isFalseRange = (ends: string[]): boolean =>
    ends.length > 1 && ends.some((end) => SET_ESCAPE.test(end));
  const dash = members.some(isFalseRange) ? "\\-" : "-";
  const respell = (atom: string): string => {
    if (atom === "-") return dash;
    return atom === "\\-" ? atom : unescaped(atom);
  };
  const spelt = members.map((ends) => ends.map(respell).join(isFalseRange(ends) ? "\\-" : "-"));
  return `${opening}${spelt.join("")}]`;
}

function respellToken(token: string): string {
  if (/^[{}\]]$/.test(token)) return `\\${token}`;
  if (token.startsWith("[")) return respellClass(token);
  return token === "\\B" ? token : unescaped(token);
}

function forUnicodeFlag(source: string): string | undefined {
  if (BARE_CONTROL.test(source)) return undefined;
  const tokens = source.match(new RegExp([ESCAPE, CLASS, COUNT, WHOLE_PAIR, "[^]"].join("|"), "g"));
  const isWholePair = (token: string): boolean => /^[\u{10000}-\u{10ffff}]$/u.test(token);
  if (tokens?.some((token) => SURROGATE.test(token) && !isWholePair(token))) return undefined;
  return tokens?.map(respellToken).join("");
}

/** A regular expression as a `pattern`; undefined if none means the same. */
export function describePattern({ source, flags }: RegExp, target: Target): string | undefined {
  // JSON Schema has no flags.
  if (/[imsvy]/.test(flags)) return undefined;
  const pattern = flags.includes("u") ? source : forUnicodeFlag(source);
  // OpenAPI 3.0 is older than the `u` flag, so its tools may read a pattern either way.
  const readings = target === "openapi-3.0" ? ["u", ""] : ["u"];
  const compiles = (flag: string): boolean =>
    pattern !== undefined && !!safely(() => new RegExp(pattern, flag));
  return readings.every(compiles) ? pattern : undefined;
}
