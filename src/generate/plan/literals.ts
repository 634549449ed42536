// Text and values as code. All that a module takes from data or a description goes through here.
import { printable, quote } from "../../base/core/text.js";
import { isObject } from "../../base/core/values.js";
import type { PlannedRule } from "./plan.js";

const COMMENT_WIDTH = 100;

/** A key as code. Only a computed "__proto__" is an ordinary key. */
export function printKey(key: string): string {
  if (key === "__proto__") return `[${quote(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key);
}

/** TypeScript checks a literal pattern more strictly than JavaScript does without the `u` flag. */
function printPattern({ source, flags }: RegExp): string {
  return flags && /^[ -~]*$/.test(source) && !source.includes("(?<")
    ? `/${source}/${flags}`
    : `new RegExp(${[source, flags].filter(Boolean).map(quote).join(", ")})`;
}

/** A scalar, a pattern, or a list or a record of those. */
export function printValue(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (value instanceof RegExp) return printPattern(value);
  if (Array.isArray(value)) return `[${value.map(printValue).join(", ")}]`;
  if (!isObject(value)) return String(value);
  const entries = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${printKey(key)}: ${printValue(item)}`);
  return entries.length ? `{ ${entries.join(", ")} }` : "{}";
}

export const printRule = ({ name, argument }: PlannedRule): string =>
  `s.${name}(${argument === undefined ? "" : printValue(argument)})`;

/** A line broken at spaces. Its own indent stays, for lists and code. */
function wrap(line: string, width: number): string[] {
  const [indent = ""] = /^ */.exec(line) ?? [];
  const lines: string[] = [];
  for (const word of line.slice(indent.length).split(" ")) {
    const last = lines.at(-1);
    if (last === undefined || last.length + word.length >= width) lines.push(indent + word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines.map((each) => each.trimEnd());
}

/** What ends the text of a doc that is to have the tag `@deprecated`. No other tag gets through. */
export const DEPRECATED = "@deprecated";

/** A JSDoc comment, with its line break. In the text, nothing can end it or be taken for a tag. */
export function printDoc(doc: string | undefined, indent: string): string {
  if (!doc?.trim()) return "";
  const lines = doc
    .trim()
    .replaceAll("\t", "  ")
    .split(/\r\n?|\n/)
    .map((line) => (line === DEPRECATED ? line : line.replace(/(?<!\w)@/g, "\\@")))
    .flatMap((line) => wrap(printable(line), COMMENT_WIDTH - indent.length - 7))
    .map((line) => line.replaceAll("*/", "*\\/"));
  if (lines.length === 1) return `${indent}/** ${lines[0]} */\n`;
  const body = lines.map((line) => `${indent} * ${line}`.trimEnd() + "\n");
  return `${indent}/**\n${body.join("")}${indent} */\n`;
}

/** A line comment for each note. A note starts with words of ours. */
export const printNotes = (notes: readonly string[], indent: string): string =>
  [...new Set(notes)].map((note) => `${indent}// ${printable(note)}\n`).join("");
