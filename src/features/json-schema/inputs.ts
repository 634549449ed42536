// From a result back to JSON that has the form of the input. A callback cannot be run backwards, so
// these are guesses, which the caller must try.
import { NANOSECONDS } from "../../base/convert/duration-units.js";
import { type Dictionary, type Key, readKey, writeKey } from "../../base/core/keys.js";
import { isDictionary, isList, isObject, timeOf } from "../../base/core/values.js";
import { toJSONable } from "../../base/json/jsonable.js";
import type { Field, Kind, Node, ObjectKind } from "../../resolver/engine/node/structure.js";
import { DECIMAL } from "../../resolver/kinds/decimal.js";

/** The guesses, the best first. */
type Inputs = unknown[];

const isJSONScalar = (value: unknown): boolean =>
  value === null ||
  typeof value === "string" ||
  typeof value === "boolean" ||
  Number.isFinite(value);

function forItems(items: readonly unknown[], nodeAt: (index: number) => Node | undefined): Inputs {
  const length = items.findLastIndex((item) => item !== undefined) + 1;
  const inputs = Array.from(items.slice(0, length), (item, index) => {
    const node = nodeAt(index);
    return node && inputsFor(node, item)[0];
  });
  return inputs.includes(undefined) ? [] : [inputs];
}

function writeAt(holder: object, [key = "", ...rest]: readonly Key[], value: unknown): void {
  if (!rest.length) return writeKey(holder, `${key}`, value);
  const known = readKey(holder, key);
  const fresh = typeof rest[0] === "number" ? [] : {};
  const inner = isObject(known) ? known : fresh;
  writeKey(holder, `${key}`, inner);
  writeAt(inner, rest, value);
}

/** A field's first place. One that reads as a path has two routes: as a key, and then as that path. */
function placeOf({ source, routes }: Field): readonly Key[] {
  const path = routes?.[1] ?? [];
  return path.length > 1 ? path : [source];
}

function forObject(
  { fields, others }: Pick<ObjectKind, "fields" | "others">,
  value: unknown,
): Inputs {
  if (!isDictionary(value)) return [];
  const made = {};
  for (const key of Object.keys(value)) {
    const field = fields.find((own) => own.key === key);
    const node = field?.node ?? others;
    if (typeof node === "string" || value[key] === undefined) continue;
    const [input] = inputsFor(node, value[key]);
    if (input === undefined) return [];
    writeAt(made, field ? placeOf(field) : [key], input);
  }
  return [made];
}

function forParts(parts: readonly Node[], value: unknown): Inputs {
  const inputs = parts.map((part) => inputsFor(part, value)[0]);
  if (inputs.includes(undefined)) return [];
  if (!inputs.every(isDictionary)) return inputs.every((one) => one === inputs[0]) ? inputs : [];
  return [inputs.reduce<Dictionary>((all, input) => ({ ...all, ...input }), {})];
}

function forDate(value: unknown): Inputs {
  const text = new Date(timeOf(value) ?? NaN).toJSON() as string | null;
  // RFC 3339 has no years of other lengths.
  return text && /^\d{4}-/.test(text) ? [text] : [];
}

const toBase64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

function forKind(kind: Kind, value: unknown): Inputs {
  switch (kind.name) {
    case "string":
    case "number":
    case "integer":
    case "boolean":
    case "null":
    case "literal":
    case "enum":
      return isJSONScalar(value) && kind.fits(value) ? [value] : [];
    case "decimal":
      return typeof value === "string" && DECIMAL.test(value) ? [value] : [];
    case "duration":
      return Number.isFinite(value)
        ? [(value as number) / (NANOSECONDS[kind.unit] / NANOSECONDS.ms)]
        : [];
    case "bigint":
      return kind.fit(value) === undefined ? [] : [toJSONable(value)];
    case "date":
      return forDate(value);
    case "day":
      return typeof value === "string" ? [value] : [];
    case "base64":
      return value instanceof Uint8Array ? [toBase64(value)] : [];
    case "undefined":
    case "symbol":
    case "instanceOf":
    case "never":
    case "fail":
      return [];
    case "unknown":
    case "any":
    case "ignore":
    case "succeed":
    case "custom":
      return [toJSONable(value)];
    case "object":
      return forObject(kind, value);
    case "dictionary":
      return forObject({ fields: [], others: kind.item }, value);
    case "array":
      return isList(value) ? forItems(value, () => kind.item) : [];
    case "tuple":
      return isList(value) ? forItems(value, (index) => kind.items[index] ?? kind.rest) : [];
    case "setOf":
      return value instanceof Set ? forItems([...value], () => kind.item) : [];
    case "mapOf":
      return value instanceof Map ? inputsFor(kind.pairs, [...value]) : [];
    case "union":
      return kind.options.flatMap((option) => inputsFor(option, value));
    case "intersection":
      return forParts(kind.parts, value);
    case "json":
      return inputsFor(kind.inner(), value).map((input) => JSON.stringify(input));
    case "pipe":
      return inputsFor(kind.next, value).flatMap((input) => inputsFor(kind.inner(), input));
    case "map":
      return [...new Set([value, toJSONable(value)])].flatMap((one) =>
        inputsFor(kind.inner(), one),
      );
    case "lazy":
    case "flatMap":
    case "model":
      return inputsFor(kind.inner(), value);
  }
}

/** JSON values that a node may well read as this result. */
export function inputsFor(node: Node, value: unknown): Inputs {
  return value === null && node.nullable ? [null] : forKind(node.kind, value);
}
