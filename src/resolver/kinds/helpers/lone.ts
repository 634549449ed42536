// XML-derived JSON writes a list of one as its item. That reading is certain only for a value that
// cannot as well be a list, a broken list, or nothing.
import { mayBeSeveral } from "../../../base/convert/list.js";
import { isNothing } from "../../../base/convert/nothing.js";
import { doubt } from "../../../base/convert/reading.js";
import { isFault } from "../../../base/core/issue.js";
import { isObject } from "../../../base/core/values.js";
import { isSerialized, mayBeContainer } from "../../../base/json/read.js";
import type { ArrayKind, Node } from "../../engine/node/structure.js";
import { FAIL } from "../../engine/run/fail.js";
import type { Run } from "../../engine/run/run.js";
import { NESTED, RESHAPED, Taken } from "../../engine/run/taken.js";
import { call } from "../../engine/tiers.js";
import { refuseContainer } from "./containers.js";

/** Text that opens as a list of JSON's would, or is all in brackets or braces, as other systems' are. */
const LIST_TEXT = [
  /^(```(json)?\s*)?"?\[\s*(\\?["'{[]|-?[\d.]+\s*,)/,
  /^\[[^\]]*\]?$/,
  // .NET's GUID in braces is no list.
  /^\{(?![\da-f-]{36}\}$)(\s*"|[^}]*\}?$)/i,
  // Quoted values with commas between them.
  /^"[^"]*"\s*,\s*"/,
];

/** Whether text that is no JSON was meant as a list. */
export const isBrokenList = (value: unknown, content: unknown): boolean =>
  isFault(content) &&
  typeof value === "string" &&
  (isSerialized(value) || LIST_TEXT.some((form) => form.test(value.trim())));

const MAY_BE_SEVERAL = /* @__PURE__ */ doubt(
  "ambiguous",
  "text that may be one number or several; for several, set delimiter",
);
const OBJECT_AS_TEXT = /* @__PURE__ */ doubt("type", "the JSON text of an object");
const NO_KEY_READ = /* @__PURE__ */ doubt("type", "an object with none of an item's keys");

/** A `custom` function converts unseen, and may read the marks of a list as those of one number. */
const mayHaveConverted = (item: Node, reading: Run): boolean => !reading.isExact || isCustom(item);

const isCustom = ({ kind }: Node): boolean =>
  kind.name === "custom" || (!!kind.inner && !kind.defers && isCustom(kind.inner()));

/** Whether a value is a `false` that could stand for no list. A list of booleans keeps it. */
const mayBeNothing = (value: unknown, item: Node, reading: Run): boolean =>
  value === false && (!reading.isExact || !!item.kind.takesAll);

/** Reads a value that is no list as an array's only item. `content` is what it encodes, if it is text. */
export function readLone(kind: ArrayKind, value: unknown, content: unknown, run: Run): unknown {
  const { item, dropInvalid } = kind;
  const { memory } = run;
  if (memory.isOffering(kind, value) || isNothing(value)) return run.refuse("array", value);

  const fork = run.fork();
  if (isObject(content)) fork.taken ??= new Taken(value, 1);
  memory.offers.push({ kind, value });
  const only = call(item, value, fork);
  memory.offers.pop();

  if (fork.taken?.foundNoField) return run.refuse("array", value, NO_KEY_READ);
  const isUnopened =
    !isFault(content) && isObject(content) && typeof only === "string" && mayBeContainer(only);
  if (typeof value === "string" && isUnopened && !run.context.formValues?.has(value)) {
    return run.refuse("array", value, OBJECT_AS_TEXT);
  }
  if (mayBeNothing(value, item, fork)) return run.refuse("array", value);
  const isText = typeof value === "string" && content === value;
  const cause = only === FAIL && fork.listed().at(-1)?.code;
  if (only === FAIL && cause !== "ambiguous" && cause !== "limit") {
    return refuseContainer("array", value, content, run);
  }
  if (isText && mayHaveConverted(item, fork) && mayBeSeveral(value, run.dialect)) {
    return run.refuse("array", value, MAY_BE_SEVERAL);
  }

  // Text is what a list with a delimiter expects.
  if (only !== FAIL && !(kind.delimiter && typeof value === "string")) run.convert("array", value);
  if (!isFault(content)) run.taken?.reshape(content, item.recursive ? NESTED : RESHAPED);
  const mark = run.mark();
  run.absorb(fork);
  if (only === FAIL) return FAIL;
  if (!dropInvalid || !fork.isDamaged()) return [only];
  run.drop(mark);
  return [];
}
