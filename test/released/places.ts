// The places in a value, and those at which two values differ.
import { inspect, isDeepStrictEqual } from "node:util";

/** What a container holds under a key that it lacks. */
export const ABSENT = Symbol("absent");

const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null, showProxy: true };

/** Printing comes first, since it runs no getter. */
export const isEqual = (a, b) => inspect(a, WHOLE) === inspect(b, WHOLE) || isDeepStrictEqual(a, b);

export const isRecord = (value) =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

const SHAPES = [Array.isArray, isRecord, (it) => it instanceof Set, (it) => it instanceof Map];

/** A container's members by their keys. Those of a Set or a Map go by position. */
function membersOf(value) {
  if (!SHAPES.some((is) => is(value))) return new Map();
  return new Map(Object.entries(isRecord(value) ? value : [...value]));
}

const quoteLongNumbers = (text, mark) =>
  text.replace(/"(?:\\.|[^"\\])*"|(-?[\d.]{17,})/g, (token, digits) =>
    digits ? `"${mark}${digits}"` : token,
  );

/** The value of JSON text, with long numbers as text, as samples have them. Anything else stays as it is. */
export function decoded(value, mark = "") {
  try {
    return typeof value === "string" ? JSON.parse(quoteLongNumbers(value, mark)) : value;
  } catch {
    return value;
  }
}

/** A value and all that lies in it, also inside JSON text. */
export function partsOf(value) {
  const parts = new Set([value]);
  for (const part of parts) {
    for (const inner of [decoded(part), ...membersOf(part).values()]) parts.add(inner);
  }
  return [...parts];
}

/** What lies at an issue's path. A lone item stands for its list, and JSON text for its value. */
export function valueAt(value, path) {
  if (!path.length) return value;
  const [key, ...rest] = path;
  const members = membersOf(value);
  if (members.has(`${key}`)) return valueAt(members.get(`${key}`), rest);
  if (value instanceof Map && value.has(key)) return valueAt(value.get(key), rest);
  if (typeof value === "string" && decoded(value) !== value) return valueAt(decoded(value), path);
  return key === 0 ? valueAt(value, rest) : undefined;
}

/** The innermost places at which two values differ, also inside JSON text, leaving out each that `isExcused`, with all inside it. */
export function differingPlaces(was, now, isExcused, path = []) {
  if (isEqual(was, now) || isExcused({ was, now, path })) return [];
  const pair = [was, now].every((it) => typeof it === "string")
    ? [decoded(was), decoded(now)]
    : [was, now];
  const [before, after] = pair.map(membersOf);
  const keys = SHAPES.some((is) => pair.every(is)) ? [...before.keys(), ...after.keys()] : [];
  const at = (members, key) => (members.has(key) ? members.get(key) : ABSENT);
  const differing = [...new Set(keys)].filter((key) => !isEqual(at(before, key), at(after, key)));
  if (!differing.length) return [{ was, now, path }];
  return differing.flatMap((key) =>
    differingPlaces(at(before, key), at(after, key), isExcused, [...path, key]),
  );
}

/** A copy of a value in which `change` has replaced what each key of a record holds. */
export function withChanged(value, change) {
  if (Array.isArray(value)) return value.map((item) => withChanged(item, change));
  const record = decoded(value);
  if (Array.isArray(record)) return withChanged(record, change);
  if (!isRecord(record)) return value;
  const entries = Object.entries(record);
  return Object.fromEntries(
    entries.map(([key, item]) => [key, change(withChanged(item, change), key)]),
  );
}
