// A changed value takes the form that the old one had. These are only guesses, and the first that
// is read back as the new value is used.
import { readDay } from "../../convert/calendar.js";
import type { Dialect } from "../../convert/dialect.js";
import { readDuration } from "../../convert/duration.js";
import { isObject, timeOf } from "../../core/values.js";
import type { Kind, Node } from "../../node/structure.js";
import { FAIL } from "../../run/fail.js";
import { formatTime } from "../format-date.js";
import { isSame } from "../same.js";
import { asNumber } from "../values.js";
import type { Writer } from "../writer.js";
import { dateForms } from "./date-forms.js";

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
  const hasComma = old.includes(".") ? /,\d*\D*$/.test(old) : /,\d{1,2}\D*$/.test(old);
  const isComma = dialect?.decimal === "," ? !/\.\d{1,2}$/.test(old) : hasComma;
  const marked = isComma ? text.replace(".", ",") : text;
  const unit = dialect?.units?.some((mark) => old.includes(mark));
  const inOld = unit ? old.replace(/[-+()]/g, "").replace(/\d([\d.,' ]*\d)?/, marked) : marked;
  return [inOld, marked, text, text.replace(".", ",")];
}

function durationForms(old: string, time: number): string[] {
  const seconds = time / 1000;
  if (/^\d+:\d\d:\d\d/.test(old)) return [formatTime(time % 1000 ? "%T.%L" : "%T", time, 0)];
  if (old.startsWith("P")) return [`PT${seconds}S`];
  const unit = /^[\d.]+( ?[a-z]+)$/.exec(old)?.[1];
  const inUnit = unit && readDuration(`1${unit}`);
  return [typeof inUnit === "number" ? `${time / inUnit}${unit}` : `${seconds}s`];
}

function base64Forms(old: string, wire: string): string[] {
  const safe = /[-_]/.test(old) ? wire.replaceAll("+", "-").replaceAll("/", "_") : wire;
  return [old.length % 4 ? safe.replace(/=+$/, "") : safe];
}

const instantOf = (value: unknown): number => timeOf(value) ?? Number(readDay(String(value)));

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
    const ownDialect = kind.name === "day" ? { ...dialect, timeZone: undefined } : dialect;
    const forms = dateForms(
      old,
      before === FAIL ? NaN : instantOf(before),
      instantOf(value),
      ownDialect,
    );
    return isCount && typeof old === "string" ? [...forms, `${wire}`] : forms;
  }
  if (typeof old === "string" && kind.name === "base64") return base64Forms(old, wire as string);
  if (typeof old === "string" && kind.name === "duration" && /[a-z:]/i.test(old)) {
    return durationForms(old, value as number);
  }
  if (typeof wire === "boolean") return booleanForms(old, wire);
  const isNumeral =
    isCount || kind.name === "decimal" || (typeof wire === "string" && typeof old !== "string");
  return isNumeral ? numeralForms(old, wire as number | bigint | string, dialect) : [];
}

/** A single value in the old one's form, where that is certain; else its own wire form. */
export function restyle(
  node: Node,
  value: unknown,
  wire: unknown,
  old: unknown,
  writer: Writer,
): unknown {
  const isDated = node.kind.name === "date" || node.kind.name === "day";
  if (old === undefined || (isObject(old) && !isDated) || node.kind.takesAll) return wire;
  const oldRun = writer.newRun();
  const before = node.read(old, oldRun, node);
  const isZeroDate = isDated && typeof old === "string" && old.startsWith("0000-00-00");
  if (!isZeroDate && (before === FAIL || oldRun.hasFaults)) return wire;
  // A form may need converting, as an issue, only if the old one did.
  const holds = (form: unknown): boolean => {
    const run = writer.newRun();
    const isRead = isSame(node.read(form, run, node), value) && !run.hasFaults;
    return isRead && ((oldRun.hasIssues() && !isZeroDate) || !run.hasIssues());
  };
  return formsFor(node.kind, old, before, value, wire, writer.dialect).find(holds) ?? wire;
}
