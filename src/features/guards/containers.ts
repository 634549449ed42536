import { safely } from "../../base/core/keys.js";
import {
  assertion,
  branded,
  createTypeGuard,
  type Guard,
  type GuardLike,
  insist,
  type StockAssertion,
} from "./guard.js";
import { isPlainObject } from "./objects.js";
import {
  type Message,
  ownArguments,
  readMessage,
  readOptions,
  type Rest,
  type Test,
} from "./options.js";

/** Guards for a container's keys and values. A value guard may stand alone in their place. */
export interface EntryGuards<K, V> {
  readonly keyGuard?: Guard<K>;
  readonly valueGuard?: Guard<V>;
}

/** A validator is a guard under type-predicates' name, where it need not narrow. */
type Validator<T> = GuardLike<T> | Test;

type Guards<K, V> =
  | GuardLike<V>
  | {
      readonly keyGuard?: GuardLike<K>;
      readonly valueGuard?: GuardLike<V>;
      readonly keyValidator?: Validator<K>;
      readonly valueValidator?: Validator<V>;
      readonly message?: string | undefined;
    };

/** With these options, type-predicates takes a lone type argument for the values, not the keys. */
type ValuesOnly<V> = {
  readonly valueValidator: Validator<V>;
  readonly message?: string | undefined;
  readonly keyValidator?: undefined;
  readonly keyGuard?: undefined;
};

type NonEmpty<V> = [V, ...V[]];
type RecordOf<K extends string, V> = string extends K ? Record<K, V> : Partial<Record<K, V>>;

/** Lists a container's entries; false for any other value. */
type Entries = (value: unknown) => Iterable<[unknown, unknown]> | false;

const isAnyMap = /* @__PURE__ */ branded<Map<unknown, unknown>>(Map, "size");
const isAnySet = /* @__PURE__ */ branded<Set<unknown>>(Set, "size");

const ofArray: Entries = (value) => Array.isArray(value) && value.entries();
const ofNonEmptyArray: Entries = (value) =>
  Array.isArray(value) && value.length > 0 && value.entries();
const ofSet: Entries = (value) => isAnySet(value) && value.entries();
const ofMap: Entries = (value) => isAnyMap(value) && value.entries();
const ofRecord: Entries = (value) => isPlainObject(value) && Object.entries(value);

/** Whether a value is the container, and every entry passes. */
function passes(entriesOf: Entries, value: unknown, guards: unknown): boolean {
  const { keyTests, valueTests } = readOptions(guards);
  return !!safely(() => {
    const entries = entriesOf(value);
    if (!entries || (!keyTests.length && !valueTests.length)) return entries;
    for (const [key, item] of entries) {
      if (!keyTests.every((test) => test(key))) return false;
      if (!valueTests.every((test) => test(item))) return false;
    }
    return true;
  });
}

/** Throws unless a container passes. The message comes after the guards, or else among them. */
function insistOn(entriesOf: Entries, expected: string, value: unknown, rest: Rest): void {
  const [guards, message] = ownArguments(rest);
  const holds = passes(entriesOf, value, guards);
  insist(holds, expected, value, [readMessage(message) ?? readOptions(guards).message]);
}

/** An array. */
export function isArray(value: unknown): value is unknown[];
/** An array whose items all pass. */
export function isArray<V = unknown>(value: unknown, guards: Guards<number, V>): value is V[];
export function isArray(value: unknown, ...rest: Rest): boolean {
  return passes(ofArray, value, ownArguments(rest)[0]);
}
/** Throws unless `isArray` holds. The message may stand in place of the guards. */
export function assertIsArray<V = unknown>(
  value: unknown,
  ...rest: [guards?: Guards<number, V> | string, message?: Message]
): asserts value is V[] {
  insistOn(ofArray, "array", value, rest);
}

/** An array with at least one item. */
export function isNonEmptyArray<V>(value: V[] | null | undefined): value is NonEmpty<V>;
/** An array with at least one item. */
export function isNonEmptyArray<V>(
  value: readonly V[] | null | undefined,
): value is Readonly<NonEmpty<V>>;
/** An array with at least one item. */
export function isNonEmptyArray(value: unknown): value is NonEmpty<unknown>;
/** An array with at least one item, whose items all pass. */
export function isNonEmptyArray<V = unknown>(
  value: unknown,
  guards: Guards<number, V>,
): value is NonEmpty<V>;
export function isNonEmptyArray(value: unknown, ...rest: Rest): boolean {
  return passes(ofNonEmptyArray, value, ownArguments(rest)[0]);
}
/** Throws unless `isNonEmptyArray` holds. */
export function assertIsNonEmptyArray<V>(
  value: V[] | null | undefined,
  message?: Message,
): asserts value is NonEmpty<V>;
/** Throws unless `isNonEmptyArray` holds. */
export function assertIsNonEmptyArray<V>(
  value: readonly V[] | null | undefined,
  message?: Message,
): asserts value is Readonly<NonEmpty<V>>;
/** Throws unless `isNonEmptyArray` holds. The message may stand in place of the guards. */
export function assertIsNonEmptyArray<V = unknown>(
  value: unknown,
  guards?: Guards<number, V> | string,
  message?: Message,
): asserts value is NonEmpty<V>;
export function assertIsNonEmptyArray(value: unknown, ...rest: Rest): void {
  insistOn(ofNonEmptyArray, "non-empty array", value, rest);
}

/** A `Set`. */
export function isSet(value: unknown): value is Set<unknown>;
/** A `Set` whose members all pass. */
export function isSet<V = unknown>(value: unknown, guards: Guards<V, V>): value is Set<V>;
export function isSet(value: unknown, ...rest: Rest): boolean {
  return passes(ofSet, value, ownArguments(rest)[0]);
}
/** Throws unless `isSet` holds. The message may stand in place of the guards. */
export function assertIsSet<V = unknown>(
  value: unknown,
  ...rest: [guards?: Guards<V, V> | string, message?: Message]
): asserts value is Set<V> {
  insistOn(ofSet, "Set", value, rest);
}

/** A `Map`. */
export function isMap(value: unknown): value is Map<unknown, unknown>;
/** A `Map` whose values all pass. */
export function isMap<V>(value: unknown, guards: ValuesOnly<V>): value is Map<unknown, V>;
/** A `Map` whose entries all pass. */
export function isMap<K = unknown, V = unknown>(
  value: unknown,
  guards: Guards<K, V>,
): value is Map<K, V>;
export function isMap(value: unknown, ...rest: Rest): boolean {
  return passes(ofMap, value, ownArguments(rest)[0]);
}
/** Throws unless `isMap` holds. */
export function assertIsMap<V>(
  value: unknown,
  guards: ValuesOnly<V>,
  message?: Message,
): asserts value is Map<unknown, V>;
/** Throws unless `isMap` holds. The message may stand in place of the guards. */
export function assertIsMap<K = unknown, V = unknown>(
  value: unknown,
  guards?: Guards<K, V> | string,
  message?: Message,
): asserts value is Map<K, V>;
export function assertIsMap(value: unknown, ...rest: Rest): void {
  insistOn(ofMap, "Map", value, rest);
}

/** A plain object. */
export function isRecord(value: unknown): value is Record<string, unknown>;
/** A plain object whose values all pass. */
export function isRecord<V>(value: unknown, guards: ValuesOnly<V>): value is Record<string, V>;
/** A plain object whose entries all pass. */
export function isRecord<K extends string = string, V = unknown>(
  value: unknown,
  guards: Guards<K, V>,
): value is RecordOf<K, V>;
export function isRecord(value: unknown, ...rest: Rest): boolean {
  return passes(ofRecord, value, ownArguments(rest)[0]);
}
/** Throws unless `isRecord` holds. */
export function assertIsRecord<V>(
  value: unknown,
  guards: ValuesOnly<V>,
  message?: Message,
): asserts value is Record<string, V>;
/** Throws unless `isRecord` holds. The message may stand in place of the guards. */
export function assertIsRecord<K extends string = string, V = unknown>(
  value: unknown,
  guards?: Guards<K, V> | string,
  message?: Message,
): asserts value is RecordOf<K, V>;
export function assertIsRecord(value: unknown, ...rest: Rest): void {
  insistOn(ofRecord, "record", value, rest);
}

/** The size of a string, an array, a map, a set or a plain object. */
function sizeOf(value: unknown): number | undefined {
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  if (isAnyMap(value) || isAnySet(value)) return value.size;
  return isPlainObject(value) ? Object.keys(value).length : undefined;
}

/** A string, an array, a map, a set or a plain object that holds nothing. */
export const isEmpty: Test = /* @__PURE__ */ createTypeGuard((value) => sizeOf(value) === 0);
/** Throws unless `isEmpty` holds. */
export function assertIsEmpty(value: unknown, ...rest: [message?: Message]): void {
  insist(isEmpty(value), "an empty value", value, rest);
}

/** A string, an array, a map, a set or a plain object that holds something. */
export const isNonEmpty: Test = /* @__PURE__ */ createTypeGuard((value) => !!sizeOf(value));
/** Throws unless `isNonEmpty` holds. */
export function assertIsNonEmpty(value: unknown, ...rest: [message?: Message]): void {
  insist(isNonEmpty(value), "a non-empty value", value, rest);
}

/** An array of length 0. */
export const isEmptyArray: Guard<[]> = /* @__PURE__ */ createTypeGuard(
  (value) => Array.isArray(value) && isEmpty(value),
);
/** Throws unless `isEmptyArray` holds. */
export const assertIsEmptyArray: StockAssertion<[]> = /* @__PURE__ */ assertion(
  isEmptyArray,
  "empty array",
);

/** A plain object with no keys. */
export const isEmptyObject: Guard<Record<string, never>> = /* @__PURE__ */ createTypeGuard(
  (value) => isPlainObject(value) && isEmpty(value),
);
/** Throws unless `isEmptyObject` holds. */
export const assertIsEmptyObject: StockAssertion<Record<string, never>> = /* @__PURE__ */ assertion(
  isEmptyObject,
  "empty object",
);
