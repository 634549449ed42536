import { safely } from "../core/keys.js";
import { branded, type Guard, insist } from "./guard.js";
import { isPlainObject } from "./objects.js";

/** Guards for a container's keys and values. A value guard may stand alone in their place. */
export interface EntryGuards<K, V> {
  readonly keyGuard?: Guard<K>;
  readonly valueGuard?: Guard<V>;
}

type Guards<K, V> = Guard<V> | EntryGuards<K, V>;

const isAnyMap = /* @__PURE__ */ branded<Map<unknown, unknown>>(Map, "size");
const isAnySet = /* @__PURE__ */ branded<Set<unknown>>(Set, "size");

/** Whether every entry passes. `guards` may be an index, as when `filter` calls a guard. */
function passes(entries: () => Iterable<[unknown, unknown]> | false, guards: unknown): boolean {
  const { keyGuard, valueGuard } = (
    typeof guards === "function" ? { valueGuard: guards } : Object(guards)
  ) as EntryGuards<unknown, unknown>;
  return !!safely(() => {
    const all = entries();
    if (!all || (!keyGuard && !valueGuard)) return all;
    for (const [key, item] of all) {
      if ((keyGuard && !keyGuard(key)) || (valueGuard && !valueGuard(item))) return false;
    }
    return true;
  });
}

/** An array. */
export function isArray(value: unknown): value is unknown[];
/** An array whose items all pass. */
export function isArray<V = unknown>(value: unknown, guards: Guards<number, V>): value is V[];
export function isArray(value: unknown, guards?: unknown): boolean {
  return passes(() => Array.isArray(value) && value.entries(), guards);
}
/** Throws unless `isArray` holds. The message may stand in place of the guards. */
export function assertIsArray<V = unknown>(
  value: unknown,
  guards?: Guards<number, V> | string,
  message?: string,
): asserts value is V[] {
  insist(isArray(value, guards as Guard<V>), "array", value, message ?? guards);
}

/** A `Set`. */
export function isSet(value: unknown): value is Set<unknown>;
/** A `Set` whose members all pass. */
export function isSet<V = unknown>(value: unknown, guards: Guards<V, V>): value is Set<V>;
export function isSet(value: unknown, guards?: unknown): boolean {
  return passes(() => isAnySet(value) && value.entries(), guards);
}
/** Throws unless `isSet` holds. The message may stand in place of the guards. */
export function assertIsSet<V = unknown>(
  value: unknown,
  guards?: Guards<V, V> | string,
  message?: string,
): asserts value is Set<V> {
  insist(isSet(value, guards as Guard<V>), "Set", value, message ?? guards);
}

/** A `Map`. */
export function isMap(value: unknown): value is Map<unknown, unknown>;
/** A `Map` whose entries all pass. */
export function isMap<K = unknown, V = unknown>(
  value: unknown,
  guards: Guards<K, V>,
): value is Map<K, V>;
export function isMap(value: unknown, guards?: unknown): boolean {
  return passes(() => isAnyMap(value) && value.entries(), guards);
}
/** Throws unless `isMap` holds. The message may stand in place of the guards. */
export function assertIsMap<K = unknown, V = unknown>(
  value: unknown,
  guards?: Guards<K, V> | string,
  message?: string,
): asserts value is Map<K, V> {
  insist(isMap(value, guards as Guard<V>), "Map", value, message ?? guards);
}

type RecordOf<K extends string, V> = string extends K ? Record<K, V> : Partial<Record<K, V>>;

/** A plain object. */
export function isRecord(value: unknown): value is Record<string, unknown>;
/** A plain object whose entries all pass. */
export function isRecord<K extends string = string, V = unknown>(
  value: unknown,
  guards: Guards<K, V>,
): value is RecordOf<K, V>;
export function isRecord(value: unknown, guards?: unknown): boolean {
  return passes(() => isPlainObject(value) && Object.entries(value), guards);
}
/** Throws unless `isRecord` holds. The message may stand in place of the guards. */
export function assertIsRecord<K extends string = string, V = unknown>(
  value: unknown,
  guards?: Guards<K, V> | string,
  message?: string,
): asserts value is RecordOf<K, V> {
  insist(isRecord(value, guards as Guard<V>), "record", value, message ?? guards);
}

/** The size of a string, an array, a map, a set or a plain object. */
const sizeOf = (value: unknown): number | undefined =>
  safely(() => {
    if (typeof value === "string" || Array.isArray(value)) return value.length;
    if (isAnyMap(value) || isAnySet(value)) return value.size;
    return isPlainObject(value) ? Object.keys(value).length : undefined;
  });

/** A string, an array, a map, a set or a plain object that holds nothing. */
export const isEmpty = (value: unknown): boolean => sizeOf(value) === 0;
/** Throws unless `isEmpty` holds. */
export function assertIsEmpty(value: unknown, message?: string): void {
  insist(isEmpty(value), "an empty value", value, message);
}

/** A string, an array, a map, a set or a plain object that holds something. */
export const isNonEmpty = (value: unknown): boolean => !!sizeOf(value);
/** Throws unless `isNonEmpty` holds. */
export function assertIsNonEmpty(value: unknown, message?: string): void {
  insist(isNonEmpty(value), "a non-empty value", value, message);
}
