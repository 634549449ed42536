import { isDeclaredEmpty } from "../../../base/convert/empty.js";
import { isFault } from "../../../base/core/issue.js";
import {
  type Dictionary,
  isIndex,
  lengthOf,
  readKey,
  safely,
  writeKey,
} from "../../../base/core/keys.js";
import { hasNamedKeys, isDictionary, tagOf } from "../../../base/core/values.js";
import { readContainer } from "../../../base/json/read.js";
import type { Node } from "../../engine/node/structure.js";
import { type FAIL, isFail } from "../../engine/run/fail.js";
import type { Run } from "../../engine/run/run.js";

const isForm = (value: unknown): value is Iterable<[string, unknown]> =>
  /^(URLSearchParams|FormData|Headers)$/.test(tagOf(value) ?? "");

/** A form's entries as a dictionary. A repeated key holds a list. */
function fromForm(form: Iterable<[string, unknown]>): Dictionary {
  const groups = new Map<string, unknown[]>();
  for (const [key, value] of form) {
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  const dictionary = {};
  for (const [key, values] of groups) {
    writeKey(dictionary, key, values.length > 1 ? values : values[0]);
  }
  return dictionary;
}

/** The container that a string encodes, else the value itself. */
export const decoded = (value: unknown, run?: Run): unknown =>
  typeof value === "string" ? (readContainer(value, run?.keepingDigits()) ?? value) : value;

/** Refuses a value, saying so if it was meant as JSON text and could not be read. */
export const refuseContainer = (
  expected: string,
  value: unknown,
  content: unknown,
  run: Run,
): typeof FAIL =>
  isFault(content)
    ? run.refuse(expected, value, { code: content.code, got: `a string (${content.message})` })
    : run.refuse(expected, value);

/** The dictionary that a value which is no text is, or certainly stands for. */
function dictionaryOf(content: unknown): Dictionary | undefined {
  if (isFault(content)) return undefined;
  if (isDictionary(content)) return content;
  if (lengthOf(content) === 0) return {};
  return isForm(content) ? safely(() => fromForm(content)) : undefined;
}

/** The dictionary that a value is, or certainly stands for; else `FAIL`. */
export function toDictionary(value: unknown, run: Run): Dictionary | typeof FAIL {
  if (isDictionary(value)) return value;
  const content = decoded(value, run);
  const dictionary = dictionaryOf(content);
  if (!dictionary) return refuseContainer("object", value, content, run);
  if (isForm(content)) run.noteForm(Object.values(dictionary).flat());
  else if (dictionary !== content) run.taken?.reshape(content);
  run.convert("object", value);
  run.context.siblings?.noteConversion(value, dictionary);
  return dictionary;
}

/** Reads a form's `tags[]` as the list `tags`. Other brackets after a declared name are an issue. */
function readBrackets(form: Dictionary, declared: readonly string[], run: Run): void {
  for (const [key, value] of Object.entries(form)) {
    const [name = ""] = key.split("[");
    if (!key.endsWith("]") || !declared.includes(name) || declared.includes(key)) continue;
    const own = readKey(form, name);
    if (key === `${name}[]`) writeKey(form, name, [own ?? [], value].flat());
    else if (own === undefined) {
      run.discard(key, "unknown_key", "a nested key, which is not read", value);
    } else continue;
    delete form[key];
  }
}

/** As `toDictionary`, but a platform's object, such as a `File`, serves if it has a declared key. */
export function toRecord(
  value: unknown,
  run: Run,
  declared: () => Iterable<string>,
): Dictionary | typeof FAIL {
  if (isDictionary(value)) return value;
  const serves =
    hasNamedKeys(value) && [...declared()].some((key) => readKey(value, key) !== undefined);
  const record = serves ? value : toDictionary(value, run);
  if (isForm(value) && !serves && !isFail(record)) readBrackets(record, [...declared()], run);
  return record;
}

const NO_ORDER =
  'the order of these keys is lost; under order: "text", give the JSON text to parseJSON';

/** An object's keys in the order that the dialect asks for. JavaScript lists numbers first, by size. */
export function inOrder(input: object, keys: string[], run: Run): readonly string[] {
  const { dialect, notes, context } = run;
  if (!(dialect?.order ?? notes) || keys.length < 2 || !keys.some(isIndex)) return keys;
  const found = context.digits?.orderOf(input);
  // The object may have been changed since it was parsed.
  const isCurrent =
    found?.length === keys.length && found.every((key) => Object.hasOwn(input, key));
  if (!isCurrent && dialect?.order) run.report("ambiguous", NO_ORDER, "converted", input);
  else if (isCurrent && dialect?.order) return found;
  else if (isCurrent && found.some((key, at) => key !== keys[at])) run.note("dialect", input);
  return keys;
}

/** Whether a container may be read: under a recursive resolver, not if it is its own ancestor. */
export function open(node: Node, container: object, run: Run): boolean {
  if (!node.recursive || run.memory.enter(container)) return true;
  run.report("limit", "the data refers back to itself here (a cycle)", "defaulted");
  return false;
}

export function close(node: Node, run: Run): void {
  if (node.recursive) run.memory.leave();
}

/** The container that a value is, or holds as JSON text; else the value. */
export function contentOf(value: unknown): unknown {
  const content = decoded(value);
  return isFault(content) ? value : content;
}

/** Whether a value stands for the empty collection, which is then recorded as a conversion. */
export function meansNoItems(value: unknown, expected: string, run: Run): boolean {
  const isEmpty = isDeclaredEmpty(value, run.dialect);
  if (isEmpty) run.convert(expected, value);
  return isEmpty;
}
