import type { Dialect } from "../base/convert/dialect.js";
import { isDeclaredEmpty } from "../base/convert/empty.js";
import { isSingleton } from "../base/convert/singleton.js";
import { Digits, type DigitSource, type Search } from "../base/core/digits.js";
import { Fault, READ_THREW } from "../base/core/issue.js";
import { type Key, keysOf, looseKey, readKey, safely, UNREADABLE } from "../base/core/keys.js";
import { keyFor, located } from "../base/core/path.js";
import { preview } from "../base/core/preview.js";
import { isDictionary, isList } from "../base/core/values.js";
import { BARE, isWrapper, PROOF, VIEW, type View } from "../base/core/view.js";
import { digitsIn, type TextListener } from "../base/json/digits.js";
import { toJSONable } from "../base/json/jsonable.js";
import { checkFor, parseInput, type ParseOptions } from "../base/json/parse.js";
import { readContainer, readJSON } from "../base/json/read.js";
import { stringifyJSON } from "../base/json/stringify.js";
import { Accessors } from "./accessors.js";
import { type Surroundings, withOptions, type WrapperOptions } from "./options.js";
import { parsePattern, reach, stepFrom } from "./pattern.js";
import { ARRAY, DICTIONARY, singletonOf, take } from "./readers.js";
import { digitsBehind, faultOf, missOf, pathOf, type Step } from "./step.js";
import { type Type, typeOf } from "./type.js";
import { childOf, descendantOf, type Route, routeOf } from "./walk.js";

/**
 * Wraps any value so that it can be walked without a throw. A step that finds nothing gives a
 * wrapper of `Type.null`, whose `error` names that step.
 *
 * @example SafeAny.parseJSON(body).get("users").get(0).get("name").stringOrDefault("nobody");
 */
export class SafeAny extends Accessors {
  /** @internal */
  declare fault: Fault | undefined;

  /**
   * Wraps a value without copying it. Wrapping a wrapper gives the same view, with `options` over
   * its own.
   *
   * @example new SafeAny(row, { dialect: { empty: [false] }, onIssue: console.warn })
   */
  constructor(value?: unknown, options?: WrapperOptions) {
    super();
    const wrapped = isWrapper(value) ? (value as SafeAny) : undefined;
    this.value = wrapped ? wrapped.value : value;
    this.parent = wrapped?.parent;
    this.key = wrapped?.key;
    this.context = options ? withOptions(wrapped?.context, options) : wrapped?.context;
    if (wrapped?.fault) this.fault = wrapped.fault;
  }

  /**
   * Reads JSON text or bytes, and never throws on them: on failure the type is `Type.null` and `error`
   * says where and why. Integers beyond 2^53 become `bigint`.
   */
  static parseJSON(
    this: void,
    input: string | ArrayBufferLike | ArrayBufferView | null | undefined,
    options?: ParseOptions & WrapperOptions,
  ): SafeAny {
    const check = checkFor(options);
    const context = withOptions(check && { check }, options);
    return wrapText((onText) => parseInput(input, options, { onText, check }), context);
  }

  /** The type of the value. Undefined, NaN and functions count as `Type.null`. */
  get type(): Type {
    return typeOf(this.value);
  }

  /** The keys that lead here from the root. */
  get path(): Key[] {
    return pathOf(this);
  }

  /** Null, or text that names the first step that failed and why. */
  get error(): string | null {
    const miss = this.value === undefined && missOf(this);
    return miss ? located(miss.path, miss.message) : null;
  }

  /** Steps into a dictionary by a string, or into an array by a number. */
  get(key: Key): SafeAny {
    let found: unknown;
    try {
      found = childOf(this.value, key);
    } catch {
      return failed(new Fault("threw", READ_THREW), this, key);
    }
    return found === undefined ? missed(this, key) : new Wrapper(found, this, key, this.context);
  }

  /**
   * Follows a path such as `a.b[0]["x.y"]`, or a JSON Pointer such as `/a/b/0`. A list of keys,
   * such as an issue's `path`, is also followed into JSON text.
   */
  at(path: string | readonly Key[]): SafeAny {
    const route = typeof path === "string" && routeOf(path);
    if (!route) {
      return (
        (isList(path) && safely(() => (path as Key[]).reduce(stepFrom, new SafeAny(this)))) ||
        noPath(this, path)
      );
    }
    return (
      leap(this, route) ??
      route.keys.reduce<SafeAny>((step, key) => step.get(keyFor(step.value, key)), this)
    );
  }

  /**
   * A wrapper for each place that a pattern reaches, also inside JSON text. `[]` is each item of a list,
   * and `*` each value of a dictionary. A step that fails after one of those gives a miss in its place.
   *
   * @example doc.all("query.pages.*.title").map((title) => title.stringValue())
   */
  all(pattern: string): SafeAny[] {
    const steps = typeof pattern === "string" && parsePattern(pattern);
    if (!steps) return [noPath(this, pattern)];
    const first = steps.findIndex((step) => typeof step === "symbol");
    const found = steps.reduce(
      (places, step, index) => places.flatMap((place) => reach(place, step, index > first)),
      [new SafeAny(this)],
    );
    return first < 0 ? found.filter((place) => place.exists()) : found;
  }

  /**
   * The JSON inside a string, through repeated encodings of an object or array. For any other
   * value, and for text that is not JSON, this wrapper; a miss in it then says why it is not.
   */
  parsed(): SafeAny {
    if (typeof this.value !== "string") {
      return typeof singletonOf(this).value === "string" ? parsedItem(this) : this;
    }
    const { value: text, context } = this;
    const check = context?.check;
    let broken: Fault | undefined;
    const inner = wrapText((onText) => {
      const once = readJSON(text, { onText, check });
      const container = typeof once === "string" && readContainer(once, { onText, check });
      if (container instanceof Fault) broken = container;
      return container && !broken ? container : once;
    }, context);
    const result = inner.fault
      ? this
      : new Wrapper(inner.value, this.parent, this.key, inner.context);
    // A wrapper may have been frozen.
    if (inner.fault ?? broken) Reflect.set(result, "broken", inner.fault ?? broken);
    return result;
  }

  /** This wrapper, or `other` (a wrapper or a value) where this one is missing, null or `empty`. */
  or(other: unknown): SafeAny {
    const { context } = this;
    const isThere = ({ value }: Step): boolean =>
      typeOf(value) !== "null" && !isDeclaredEmpty(value, context?.dialect);
    if (isThere(this) && isThere(singletonOf(this))) return this;
    if (isWrapper(other)) return other as SafeAny;
    return new Wrapper(other, undefined, undefined, context && { ...context, source: undefined });
  }

  /** False for a miss, true for any value, an explicit null too. */
  exists(): boolean {
    return this.value !== undefined;
  }

  /** An array's items as wrappers; null for any other type. */
  arrayOrNull(): SafeAny[] | null {
    return itemsOf(this, take(this, ARRAY, false));
  }
  /** As `arrayOrNull`, with a fallback. */
  arrayOrDefault<T = SafeAny[]>(fallback: T): SafeAny[] | T {
    return itemsOf(this, take(this, ARRAY, true)) ?? fallback;
  }
  /** As `arrayOrNull`, falling back to `[]`. */
  arrayValue(): SafeAny[] {
    return itemsOf(this, take(this, ARRAY, true)) ?? [];
  }

  /** A dictionary's values as wrappers; null for any other type. */
  dictionaryOrNull(): Record<string, SafeAny> | null {
    return take(this, DICTIONARY, false) && Object.fromEntries(this.entries());
  }
  /** As `dictionaryOrNull`, with a fallback. */
  dictionaryOrDefault<T = Record<string, SafeAny>>(fallback: T): Record<string, SafeAny> | T {
    return take(this, DICTIONARY, true) ? Object.fromEntries(this.entries()) : fallback;
  }
  /** As `dictionaryOrNull`, falling back to `{}`. */
  dictionaryValue(): Record<string, SafeAny> {
    return this.dictionaryOrDefault({});
  }

  /** A dictionary's own keys; empty for any other type. */
  keys(): string[] {
    const { value } = singletonOf(this);
    return (typeOf(value) === "dictionary" && keysOf(value as object)) || [];
  }

  /** A dictionary's keys with their wrappers; empty for any other type. */
  entries(): [string, SafeAny][] {
    return this.keys().map((key) => [key, this.get(key)]);
  }

  /** Iterates an array's items as wrappers; empty for any other type. */
  [Symbol.iterator](): IterableIterator<SafeAny> {
    return (this.arrayOrNull() ?? []).values();
  }

  /** The wrapped value itself; undefined for a miss. */
  native(): unknown {
    return this.value;
  }

  /** The wrapped value for `JSON.stringify`, with big integers as digit strings. */
  toJSON(): unknown {
    return toJSONable(this.value);
  }

  /** A string as it is, and any other value as its JSON, with every digit. */
  override toString(): string {
    const { value } = this;
    return typeof value === "string"
      ? value
      : (safely(() => stringifyJSON(this)) ?? preview(value));
  }

  /** The same as `resolver.resolve(this)`. */
  resolve<Result>(resolver: { readonly resolve: (input: unknown) => Result }): Result {
    return resolver.resolve(this);
  }

  /** @internal */
  get [PROOF](): symbol {
    return VIEW;
  }

  /** @internal */
  [BARE](search?: Search, onlyHidden?: boolean): unknown {
    const { value, context } = this;
    return context?.dialect || context?.source?.(search, onlyHidden) || isWrapper(value)
      ? undefined
      : value;
  }

  /** @internal */
  [VIEW](): View {
    const { fault, at = this } = faultOf(this) ?? {};
    return {
      value: this.value,
      fault,
      dialect: this.context?.dialect,
      path: () => pathOf(at),
      digits: (search) => digitsBehind(this, search),
    };
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](
    _depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return `SafeAny(${this.error ?? located(this.path, inspect(this.value, options))})`;
  }
}

type Descent = [parent: Step | undefined, key: unknown, context: Surroundings | undefined];

// A constructor small enough that engines inline a whole chain of `get` calls. It makes ordinary
// wrappers.
const Wrapper = function (
  this: SafeAny,
  value: unknown,
  parent: Descent[0],
  key: unknown,
  context: Descent[2],
) {
  this.value = value;
  this.parent = parent;
  this.key = key;
  this.context = context;
} as unknown as new (value: unknown, ...place: Descent) => SafeAny;
Wrapper.prototype = SafeAny.prototype;

/** The end of a route, reached with no wrapper for each step; undefined if a step needs `get`. */
function leap(start: SafeAny, { leading, last }: Route): SafeAny | undefined {
  if (last === undefined) return start;
  try {
    const holder = descendantOf(start.value, leading);
    const found = childOf(holder, last);
    if (found === undefined) return undefined;
    const { context } = start;
    const parent: Step = { value: holder, parent: start, key: undefined, context, leapt: leading };
    return new Wrapper(found, parent, last, context);
  } catch {
    return undefined;
  }
}

const itemsOf = (list: SafeAny, length: number | null): SafeAny[] | null =>
  length === null ? null : Array.from({ length }, (_, index) => list.get(index));

/** The JSON in the text that a list of one stands for. Where there is none, it stays a list. */
function parsedItem(list: SafeAny): SafeAny {
  const item = list.get(0);
  const inner = item.parsed();
  if (inner !== item) return inner;
  // A wrapper may have been frozen.
  Reflect.set(list, "broken", (item as Step).broken);
  return list;
}

/** A wrapper with no value, and the reason. */
export const failed = (
  fault: Fault,
  parent?: Step,
  key?: unknown,
  context = parent?.context,
): SafeAny => Object.assign(new Wrapper(undefined, parent, key, context), { fault });

const noPath = (from: SafeAny, text: unknown): SafeAny =>
  failed(new Fault("missing", "not a path or a JSON Pointer"), from, text);

/** A step that found nothing. A dialect may let it go through a list of one, or by a loose key. */
function missed(from: SafeAny, key: Key): SafeAny {
  const { value, context } = from;
  const dialect = context?.dialect;
  if (!dialect) return new Wrapper(undefined, from, key, context);
  if (typeof key === "string" && isSingleton(value, dialect) && !(from as Step).broken) {
    return from.get(0).get(key);
  }
  const isLoose = dialect.keys && typeof key === "string" && isDictionary(value);
  const [match, rival] = isLoose
    ? from.keys().filter((own) => own !== key && looseKey(own) === looseKey(key))
    : [];
  if (rival !== undefined) {
    return failed(new Fault("ambiguous", 'two keys match under keys: "loose"'), from, key);
  }
  const found = match === undefined ? undefined : readKey(value as object, match);
  return found === UNREADABLE
    ? from.get(match as string)
    : new Wrapper(found, from, match ?? key, context);
}

/** The wrapper of what a reader of text gives, or of its `Fault`. */
export function wrapText(read: (onText: TextListener) => unknown, outer?: Surroundings): SafeAny {
  let source: DigitSource | undefined;
  const value = read((...found) => (source = digitsIn(...found)));
  if (value instanceof Fault) return failed(value, undefined, undefined, outer);
  return new Wrapper(value, undefined, undefined, { ...outer, source });
}

/** A root wrapper of the value that is at hand in `digits`. */
export function wrapAtHand(value: unknown, digits: Digits | undefined, dialect?: Dialect): SafeAny {
  if (isWrapper(value)) return value as SafeAny;
  const kept = digits && new Digits(digits);
  const context = kept ? { dialect, source: () => kept } : dialect && { dialect };
  return new Wrapper(value, undefined, undefined, context);
}
