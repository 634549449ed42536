import { isId } from "../../base/core/ids.js";
import { type Dictionary, readKey } from "../../base/core/keys.js";
import { isDictionary } from "../../base/core/values.js";
import { typeOf } from "../../wrapper/type.js";
import { isHiddenKey } from "./hints.js";
import { tally } from "./scalars.js";

// Negative numbers, days, addresses, and prefixed ids such as cus_4QF2x9 or U024BE7LH.
const OTHER_DATA =
  /^(-\d+|\d{4}-\d\d-\d\d.*|[^@\s]+@[^@\s]+|[a-z]{1,8}([_-]\d{3,}|\d{5,}|[_-]?(?=[a-z\d]*\d[a-z]+\d)[a-z\d]{6,}))$/i;
/** An e-mail address, and no annotation such as `photo@odata.type`. */
const ADDRESS = /^[\w.+-]+@(?!odata\.)[\w-]+(\.[\w-]+)*\.[a-z]{2,}$/;
const TAG_KEY =
  /(^|[_@$-])(type|kind|event|action|op|tag|object|typename|method|status)$|[a-z](Type|Kind)$/;
export const TAG_VALUE = /^[A-Za-z][\w.:/-]{0,59}$/;
const MAX_FIELDS = 1000;

const isData = (key: string): boolean =>
  isHiddenKey(key) || isId(key, /\d/.test(key) ? 12 : Infinity) || OTHER_DATA.test(key);

export const keysIn = (objects: readonly Dictionary[]): string[] => {
  const keys = new Set<string>();
  for (const object of objects) for (const key of Object.keys(object)) keys.add(key);
  return [...keys];
};

/** Whether the keys of these objects are data rather than names. */
export function isKeyedByData(objects: readonly Dictionary[]): boolean {
  const keys = keysIn(objects);
  if (!keys.length || keys.length > MAX_FIELDS) return keys.length > 0;
  if (keys.some((key) => isHiddenKey(key) || (key.length < 100 && ADDRESS.test(key)))) return true;
  if (keys.every((key) => key.length < 100 && isData(key))) {
    return keys.length > 1 || !/^[a-z]+\d+$/i.test(keys[0] as string);
  }
  // Or numbered records, such as u1, u2 and u3; or many keys that seldom come twice, all with one type of value.
  const values = objects.flatMap((object) => Object.values(object));
  const types = new Set(values.map(typeOf).filter((type) => type !== "null"));
  const isNumbered =
    keys.length > 2 && new Set(keys.map((key) => key.replace(/\d+$/, "#"))).size === 1;
  if (isNumbered && values.every(isDictionary)) return true;
  return (
    objects.length >= 4 && keys.length >= 8 && keys.length > 0.6 * values.length && types.size === 1
  );
}

/** What an object is like: its keys with their types, and the keys of the objects in it. */
function traitsOf(object: Dictionary, tag: string): string[] {
  return Object.entries(object).flatMap(([key, value]) => {
    if (key === tag) return [];
    const inner = isDictionary(value)
      ? Object.keys(value).filter((name) => !isData(name.slice(0, 100)))
      : [];
    const type = typeOf(value) === "array" || inner.length ? [`${key}:${typeOf(value)}`] : [];
    return [key, ...type, ...inner.map((name) => `${key}.${name}`)];
  });
}

/** Objects grouped by a key's text, if that text predicts their shape. */
function splitBy(
  objects: readonly Dictionary[],
  tag: string,
): Map<string, Dictionary[]> | undefined {
  const groups = new Map<string, Dictionary[]>();
  for (const object of objects) {
    const value = readKey(object, tag);
    if (typeof value !== "string" || !TAG_VALUE.test(value) || groups.size > 60) {
      return undefined;
    }
    if (!groups.get(value)?.push(object)) groups.set(value, [object]);
  }
  if (groups.size < 2) return undefined;
  const profiles = [...groups.values()].map((group) => ({
    size: group.length,
    traits: new Map(tally(group.flatMap((object) => [...new Set(traitsOf(object, tag))]))),
  }));
  // A trait marks a group if all of it has the trait and some other group never does.
  const marks = profiles.map(({ size, traits }) =>
    [...traits]
      .filter(
        ([trait, times]) => times === size && profiles.some((other) => !other.traits.has(trait)),
      )
      .map(([trait]) => trait),
  );
  const all = new Set(profiles.flatMap(({ traits }) => [...traits.keys()]));
  const share = new Set(marks.flat()).size / all.size;
  const fewest = Math.min(...profiles.map(({ size }) => size));
  // A union reads no field of a tag that it has not seen, so small differences need many samples.
  const isStrong = TAG_KEY.test(tag)
    ? share >= 0.5 || (share >= 0.25 && fewest >= 2) || fewest >= 4
    : share >= 0.4 && fewest >= 3;
  // If one group only ever has more than another, that is an optional field.
  const hasOwn = (one: number, other: number): boolean =>
    !!marks[one]?.some((trait) => !profiles[other]?.traits.has(trait));
  const differ = marks.some((_, a) => marks.some((__, b) => hasOwn(a, b) && hasOwn(b, a)));
  return isStrong && differ ? groups : undefined;
}

/** The key that tags these objects as a union, with the objects for each of its values. */
export function findTagged(
  objects: readonly Dictionary[],
): [tag: string, groups: Map<string, Dictionary[]>] | undefined {
  const keys = Object.keys(objects[0] ?? {}).sort(
    (a, b) => Number(TAG_KEY.test(b)) - Number(TAG_KEY.test(a)),
  );
  for (const key of objects.length > 1 ? keys : []) {
    const groups = splitBy(objects, key);
    if (groups) return [key, groups];
  }
  return undefined;
}
