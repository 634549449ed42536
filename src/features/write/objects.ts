import { type Dictionary, type Key, readKey, writeKey } from "../../base/core/keys.js";
import { once } from "../../base/core/once.js";
import { nestAt, parsePath } from "../../base/core/path.js";
import { isDictionary, isList, isObject } from "../../base/core/values.js";
import { isPlainFit } from "../../resolver/engine/interpreter/fields.js";
import type {
  DictionaryKind,
  Field,
  Node,
  ObjectKind,
} from "../../resolver/engine/node/structure.js";
import { FAIL } from "../../resolver/engine/run/fail.js";
import { isSame } from "./same.js";
import type { Sharing, Writer } from "./writer.js";

/** Where a field is written: the first of its places, read as a path if it can be. */
export function routeOf({ routes, source }: Field): readonly Key[] {
  const path = routes && parsePath(source);
  return path?.length ? path : [source];
}

/** Two wire values for one place as one; `FAIL` if they disagree. The inputs are left as they are. */
export function join(first: unknown, second: unknown): unknown {
  if (first === undefined) return second;
  if (second === undefined || isSame(first, second)) return first;
  const areLists = isList(first) && isList(second);
  if (!areLists && !(isDictionary(first) && isDictionary(second))) return FAIL;
  const result = areLists ? [] : {};
  for (const key of new Set([...Object.keys(first), ...Object.keys(second)])) {
    const item = join(readKey(first, key), readKey(second, key));
    if (item === FAIL) return FAIL;
    writeKey(result, key, item);
  }
  return result;
}

/** `top` laid over `base`, which keeps all that `top` does not speak of. */
function overlay(base: unknown, top: unknown): unknown {
  const areAlike = (isList(base) && isList(top)) || (isDictionary(base) && isDictionary(top));
  if (!areAlike) return top;
  const result = isList(base) ? [...base] : { ...base };
  for (const key of Object.keys(top)) {
    writeKey(result, key, overlay(readKey(base, key), readKey(top, key)));
  }
  return result;
}

/** Whether each field has one key to itself, which plain assignment makes. */
const haveOwnKeys = /* @__PURE__ */ once(
  (fields: readonly Field[]): boolean =>
    fields.every(({ routes, source }) => !routes && !(source in Object.prototype)) &&
    new Set(fields.map(({ source }) => source)).size === fields.length,
);

function writeFields(fields: readonly Field[], value: object, writer: Writer): Dictionary {
  const result: Dictionary = {};
  const isDirect = haveOwnKeys(fields);
  for (const field of fields) {
    if (field.node.kind.ignoresInput) continue;
    const given = readKey(value, field.key);
    let wire = given;
    if (!isPlainFit(field, given)) {
      writer.path.push(field.key);
      wire = writer.write(field.node, given);
      writer.path.pop();
    }
    if (wire === undefined) continue;
    if (isDirect) {
      result[field.source] = wire;
      continue;
    }
    const [key = "", ...rest] = routeOf(field);
    const joined = join(readKey(result, key), nestAt(rest, wire));
    if (joined === FAIL) {
      writer.report(
        "ambiguous",
        "another field gives the same place another value",
        given,
        field.key,
      );
    } else writeKey(result, key, joined);
  }
  return result;
}

/** Writes the keys of a value that are not `taken` by a field. */
export function writeOthers(
  { others, taken }: Omit<Sharing, "value">,
  value: object,
  result: Dictionary,
  isFree: (key: string) => boolean,
  writer: Writer,
): void {
  for (const key of others === "strip" ? [] : Object.keys(value)) {
    const given = readKey(value, key);
    if (taken.has(key) || given === undefined) continue;
    if (typeof others === "string") writer.report("unknown_key", "unknown key", given, key);
    else if (!isFree(key)) {
      writer.report("unknown_key", "unknown key with the name of a field's source", given, key);
    } else {
      // A path may have put a field inside this key, and the field has the last word.
      const wire = writer.writeAt(key, others, given);
      writeKey(result, key, Object.hasOwn(result, key) ? overlay(wire, result[key]) : wire);
    }
  }
}

/** Tells an intersection that is writing this value of a part's keys. False if none is. */
export function shareOut(
  { fields, others }: ObjectKind,
  value: object,
  { sharing }: Writer,
): boolean {
  if (sharing?.value !== value) return false;
  for (const { key } of fields) sharing.taken.add(key);
  if (others !== "strip" && typeof sharing.others === "string") sharing.others = others;
  return true;
}

export function writeObject(kind: ObjectKind, value: unknown, writer: Writer): unknown {
  if (!isDictionary(value)) return writer.refuse("object", value);
  const { fields, others, isOther } = kind;
  const result = writeFields(fields, value, writer);
  if (!shareOut(kind, value, writer) && others !== "strip") {
    writeOthers(
      { others, taken: new Set(fields.map(({ key }) => key)) },
      value,
      result,
      isOther,
      writer,
    );
  }
  return result;
}

/** The text that stands for a key in JSON; undefined if there is none. */
export function writeName(
  keys: Node | undefined,
  name: unknown,
  writer: Writer,
): string | undefined {
  if (!keys) return String(name);
  // A dictionary's result has text for keys, even where its resolver gives numbers.
  const tryAs = (key: unknown) => writer.attempt(() => writer.writeAt(String(name), keys, key));
  const asText = tryAs(name);
  const isNumeral = typeof name === "string" && `${+name}` === name;
  const { wire, flaws } = asText.flaws.length && isNumeral ? tryAs(+name) : asText;
  writer.flaws.push(...flaws);
  return flaws.length || isObject(wire) ? undefined : String(wire);
}

export function writeDictionary(
  { keys, item }: DictionaryKind,
  value: unknown,
  writer: Writer,
): unknown {
  if (!isDictionary(value)) return writer.refuse("object", value);
  const result = {};
  for (const key of Object.keys(value)) {
    writeKey(result, writeName(keys, key, writer) ?? key, writer.writeAt(key, item, value[key]));
  }
  return result;
}
