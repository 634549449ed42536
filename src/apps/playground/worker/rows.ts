// The rows of the tree, and the chain of calls that reaches each.
import type { Key } from "../../../base/core/keys.js";
import { formatPath, parsePath } from "../../../base/core/path.js";
import { count, printable, quote, shorten } from "../../../base/core/text.js";
import { losesDigits } from "../../../base/json/digits.js";
import { printValue } from "../../../generate/plan/literals.js";
import type { SafeAny } from "../../../wrapper/safe-any.js";
import type { Row, Rows, Steps } from "../protocol.js";
import type { DataRecord } from "./records.js";

const PAGE = 100;
const MAX_PREVIEW = 200;

const ACCESSORS = {
  string: "stringValue",
  number: "numberValue",
  boolean: "booleanValue",
  dictionary: "dictionaryValue",
  array: "arrayValue",
  null: "stringOrNull",
};

const isContainer = ({ type }: SafeAny): boolean => type === "dictionary" || type === "array";

const holdsJSON = (value: SafeAny): boolean =>
  value.type === "string" && /^\s*[[{"]/.test(value.stringValue()) && isContainer(value.parsed());

/** The calls for some keys: one `at` if a path can spell them, and else a `get` for each. */
function callsFor(keys: readonly Key[]): string {
  const path = formatPath(keys);
  const isSpelt = JSON.stringify(parsePath(path)) === JSON.stringify(keys) && !path.includes('"');
  if (keys.length > 1 && isSpelt) return `.at(${quote(path)})`;
  return keys.map((key) => `.get(${printValue(key)})`).join("");
}

/** The call that gives a value with nothing lost. */
function accessorFor(value: SafeAny): string {
  if (holdsJSON(value)) return "parsed";
  if (typeof value.native() === "bigint") return "bigintValue";
  return ACCESSORS[
    value.type === "number" && losesDigits(value.stringValue()) ? "string" : value.type
  ];
}

function chainTo([, ...steps]: Steps, value: SafeAny): string {
  const stretches: Key[][] = [[]];
  for (const step of steps) {
    if (step === null) stretches.push([]);
    else stretches.at(-1)?.push(step);
  }
  return `doc${stretches.map(callsFor).join(".parsed()")}.${accessorFor(value)}()`;
}

/** A container's keys, or for a list its length. */
function sizeOf(value: SafeAny): number {
  return value.type === "array" ? (value.native() as unknown[]).length : value.keys().length;
}

function previewOf(value: SafeAny): string {
  if (value.type === "string") return quote(shorten(value.stringValue(), MAX_PREVIEW));
  // As text, a number has all the digits that it came with.
  if (!isContainer(value)) return value.stringOrNull() ?? String(value.native());
  const size = sizeOf(value);
  return value.type === "array" ? `[${count(size, "item")}]` : `{${count(size, "key")}}`;
}

function rowFor(steps: Steps, label: string, value: SafeAny): Row {
  const isEmbedded = holdsJSON(value);
  const shown = isEmbedded ? value.parsed() : value;
  return {
    steps,
    label: printable(shorten(label, MAX_PREVIEW)) || '""',
    type: isEmbedded ? "embedded" : value.type,
    preview: (isEmbedded ? "JSON in a string " : "") + previewOf(shown),
    chain: chainTo(steps, value),
    hasChildren: isContainer(shown) && sizeOf(shown) > 0,
  };
}

export function valueAt(records: readonly DataRecord[], [record, ...steps]: Steps): SafeAny {
  const { document } = records[record as number] as DataRecord;
  return steps.reduce<SafeAny>(
    (at, step) => (step === null ? at.parsed() : at.get(step)),
    document,
  );
}

/** A page of the rows below some steps. */
export function rowsAt(records: readonly DataRecord[], steps: Steps, start: number): Rows {
  if (!steps.length) {
    const page = records.slice(start, start + PAGE);
    const rows = page.map(({ label, document }, index) => rowFor([start + index], label, document));
    return { rows, total: records.length };
  }
  const value = valueAt(records, steps);
  const [holder, inner] = holdsJSON(value) ? [value.parsed(), [...steps, null]] : [value, steps];
  const total = sizeOf(holder);
  const keys =
    holder.type === "array"
      ? Array.from({ length: Math.min(PAGE, total - start) }, (_, index) => start + index)
      : holder.keys().slice(start, start + PAGE);
  return { rows: keys.map((key) => rowFor([...inner, key], `${key}`, holder.get(key))), total };
}
