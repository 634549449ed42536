// The `strftime` formats of `dateFormat`, `date` and `day`.
import { quote } from "../core/text.js";

export const MONTHS =
  "January|February|March|April|May|June|July|August|September|October|November|December";

/** What a directive states. */
export type Part =
  | "year"
  | "month"
  | "day"
  | "weekday"
  | "hour"
  | "half"
  | "minute"
  | "second"
  | "fraction"
  | "offset";

export interface Directive {
  readonly part?: Part;
  readonly pattern: string;
  /** Whether it is a number of two digits, which a careless writer leaves unpadded. */
  readonly isPadded?: boolean;
}

/** Each directive, by its letter. */
export const DIRECTIVES: Record<string, Directive> = {
  Y: { part: "year", pattern: "\\d{4}" },
  y: { part: "year", pattern: "\\d\\d" },
  m: { part: "month", pattern: "0[1-9]|1[0-2]", isPadded: true },
  B: { part: "month", pattern: MONTHS },
  b: { part: "month", pattern: "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec" },
  d: { part: "day", pattern: "0[1-9]|[12]\\d|3[01]", isPadded: true },
  A: { part: "weekday", pattern: "Sunday|Monday|Tuesday|Wednesday|Thursday|Friday|Saturday" },
  a: { part: "weekday", pattern: "Sun|Mon|Tue|Wed|Thu|Fri|Sat" },
  H: { part: "hour", pattern: "[01]\\d|2[0-3]", isPadded: true },
  I: { part: "hour", pattern: "0[1-9]|1[0-2]", isPadded: true },
  p: { part: "half", pattern: "AM|PM" },
  M: { part: "minute", pattern: "[0-5]\\d", isPadded: true },
  S: { part: "second", pattern: "[0-5]\\d", isPadded: true },
  L: { part: "fraction", pattern: "\\d{3}" },
  f: { part: "fraction", pattern: "\\d{6}" },
  z: { part: "offset", pattern: "Z|[-+](?:[01]\\d|2[0-3]):?[0-5]\\d" },
  "%": { pattern: "%" },
};
const SHORTHANDS: Record<string, string> = { "%F": "%Y-%m-%d", "%T": "%H:%M:%S" };
/** A directive, or a character that means something in a pattern. */
const SPECIAL = /%(.?)|[\\^$.*+?()[\]{}|]/g;

/** A format with `%F` and `%T` written out. */
export const expandFormat = (format: string): string =>
  format.replace(/%./g, (directive) => SHORTHANDS[directive] ?? directive);

/** A format's pattern, and the letter of the directive that each of its groups stands for. */
export function compileFormat(
  format: string,
  place: string,
  patternOf = (directive: Directive): string => directive.pattern,
): [pattern: RegExp, letters: string[]] {
  const letters: string[] = [];
  const source = expandFormat(format).replace(SPECIAL, (special, letter?: string) => {
    if (letter === undefined) return "\\" + special;
    const directive = DIRECTIVES[letter];
    if (!directive) throw new TypeError(`${place}: no directive ${quote(special)}`);
    letters.push(letter);
    return `(${patternOf(directive)})`;
  });
  return [new RegExp(`^${source}$`), letters];
}
