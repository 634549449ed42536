// A changed value takes the form that the old one had. These are only guesses, and the first that
// is read back as the new value is used.
import { readDay } from "../../../base/convert/calendar.js";
import type { Dialect } from "../../../base/convert/dialect.js";
import { readInstant } from "../../../base/convert/instant.js";
import { certain } from "../../../base/convert/reading.js";
import { isObject, timeOf } from "../../../base/core/values.js";
import type { Kind, Node } from "../../../resolver/engine/node/structure.js";
import { FAIL } from "../../../resolver/engine/run/fail.js";
import { isSame } from "../same.js";
import { asNumber, writeDate } from "../values.js";
import type { Writer } from "../writer.js";
import { dateForms } from "./date-forms.js";
import { durationForms } from "./duration-forms.js";

const NO_ROOM = "the old duration's notation cannot hold this one exactly; round it";

const NO_MARK =
  'the old value has a decimal comma, so this may be taken for thousands; set decimal: ","';

const BOOLEAN_WORDS = [
  ["0", "1"],
  ["false", "true"],
  ["no", "yes"],
  ["n", "y"],
  ["f", "t"],
  ["off", "on"],
];

function booleanForms(old: unknown, value: boolean): unknown[] {
  if (typeof old !== "string") return typeof old === "number" ? [Number(value)] : [];
  const word =
    BOOLEAN_WORDS.find((pair) => pair.includes(old.toLowerCase()))?.[Number(value)] ?? "";
  if (old === old.toLowerCase()) return [word];
  return [
    old === old.toUpperCase() ? word.toUpperCase() : word.charAt(0).toUpperCase() + word.slice(1),
  ];
}

const hasDecimalComma = (text: string): boolean =>
  (text.includes(".") ? /,\d*\D*$/ : /,\d{1,2}\D*$/).test(text);

const SIGN = /[-−()]/;

/** A number as text, with the old one's decimal mark and unit; or digits as a number. */
function numeralForms(
  old: unknown,
  wire: number | bigint | string,
  dialect: Dialect | undefined,
): unknown[] {
  const text = `${wire}`;
  if (typeof old === "number" || typeof old === "bigint") {
    if (typeof wire === "number") return [];
    return [/^-?\d+$/.test(text) ? asNumber(BigInt(text)) : Number(text.replace(",", "."))];
  }
  if (typeof old !== "string" || !/^-?\d/.test(text)) return [];
  const isComma = dialect?.decimal === "," ? !/\.\d{1,2}$/.test(old) : hasDecimalComma(old);
  const marked = isComma ? text.replace(".", ",") : text;
  if (!dialect?.units?.some((mark) => old.includes(mark))) {
    return [marked, text.replace(".", ",")];
  }
  // A sign stays where the old one had it. A new one goes first, before a unit too.
  const isNegative = text.startsWith("-");
  const frame =
    isNegative && SIGN.test(old)
      ? old
      : (isNegative ? "-" : "") + old.replace(new RegExp(SIGN, "g"), "").trimStart();
  return [frame.replace(/\d([\d.,'’\s]*\d)?/, marked.replace("-", "")), marked];
}

function base64Forms(old: string, wire: string): string[] {
  const safe = /[-_]/.test(old) ? wire.replaceAll("+", "-").replaceAll("/", "_") : wire;
  return [old.replace(/\s/g, "").length % 4 ? safe.replace(/=+$/, "") : safe];
}

/**
 * The old text or count of a day, changed to another day: at midnight in the dialect's zone, or
 * else in its own.
 */
function dayForms(old: unknown, before: unknown, value: unknown, dialect?: Dialect): unknown[] {
  const [instant = NaN, was = NaN, midnight = NaN] = [old, before, value].map((each) =>
    certain(readInstant(each, dialect)),
  );
  const days = Number(readDay(String(value))) - Number(readDay(String(before)));
  return dateForms(
    old,
    instant,
    instant === was || Number.isNaN(days) ? midnight : instant + days,
    dialect,
  );
}

function formsFor(
  kind: Kind,
  old: unknown,
  before: unknown,
  value: unknown,
  wire: unknown,
  dialect?: Dialect,
): unknown[] {
  const isCount = typeof wire === "number" || typeof wire === "bigint";
  if (kind.name === "date" || kind.name === "day") {
    const forms =
      kind.name === "day"
        ? dayForms(old, before, value, dialect)
        : dateForms(old, timeOf(before) ?? NaN, Number(value), dialect);
    return isCount && typeof old === "string" ? [...forms, `${wire}`] : forms;
  }
  if (typeof old === "string" && kind.name === "base64") return base64Forms(old, wire as string);
  if (typeof old === "string" && kind.name === "duration" && /[a-z:@]/i.test(old)) {
    return durationForms(old.trim(), value as number);
  }
  if (typeof wire === "boolean") return booleanForms(old, wire);
  const isNumeral =
    isCount || kind.name === "decimal" || (typeof wire === "string" && typeof old !== "string");
  return isNumeral ? numeralForms(old, wire as number | bigint | string, dialect) : [];
}

/** A date's time, to the second and to the minute. */
const cutsOf = (date: unknown): number[] =>
  [1000, 60_000].map((unit) => Math.floor(Number(date) / unit) * unit);

/** Whether a form has kept all of a value that it has room for. */
function isShortened({ name }: Kind, read: unknown, value: unknown): boolean {
  if (name === "decimal") {
    return (
      read ===
      String(value)
        .replace(/(?<=\.\d*)0+$/, "")
        .replace(/\.$/, "")
    );
  }
  return name === "date" && cutsOf(value).includes(Number(read));
}

/** A date, cut to what its declared format holds; undefined if there is no need, or no way. */
export function cutToFormat(node: Node, value: unknown, writer: Writer): Date | undefined {
  const format = node.kind.name === "date" && timeOf(value) !== undefined && node.kind.format;
  const holds = (time: number): boolean =>
    !!format && !writer.attempt(() => writeDate(node, format, new Date(time), writer)).flaws.length;
  const time = format && !holds(Number(value)) ? cutsOf(value).find(holds) : undefined;
  return time === undefined ? undefined : new Date(time);
}

/** A single value in the old one's form, where that is certain; else its own wire form. */
export function restyle(
  node: Node,
  value: unknown,
  wire: unknown,
  old: unknown,
  writer: Writer,
): { readonly wire: unknown; readonly isShortened?: boolean } {
  const { kind } = node;
  const isDated = kind.name === "date" || kind.name === "day";
  if (old === undefined || (isObject(old) && !isDated) || kind.takesAll) return { wire };
  const oldRun = writer.newRun();
  const before = node.read(old, oldRun, node);
  const isZeroDate = isDated && typeof old === "string" && /^(0000-00-00|-0001-11-30)/.test(old);
  if (!isZeroDate && (before === FAIL || oldRun.hasFaults)) return { wire };
  if (isDated && kind.format && oldRun.isExact) return { wire };

  for (const form of formsFor(kind, old, before, value, wire, writer.dialect)) {
    const run = writer.newRun();
    const read = node.read(form, run, node);
    // A form may need converting, as an issue, only if the old one did.
    if (run.hasFaults || (run.hasIssues() && (isZeroDate || !oldRun.hasIssues()))) continue;
    if (isSame(read, value)) return { wire: form };
    if (isShortened(kind, read, value)) return { wire: form, isShortened: true };
  }
  if (typeof old !== "string" || !Number.isNaN(+old)) return { wire };
  if (kind.name === "duration") return { wire: writer.report("precision", NO_ROOM, value) };
  const isMisread =
    kind.readsBy === "decimal" &&
    hasDecimalComma(old) &&
    typeof wire === "string" &&
    /\.\d{3}$/.test(wire);
  return { wire: isMisread ? writer.report("ambiguous", NO_MARK, value) : wire };
}
