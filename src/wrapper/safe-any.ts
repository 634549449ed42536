import { Digits, type DigitSource } from "../core/digits.js";
import { Fault, READ_THREW } from "../core/issue.js";
import { type Dictionary, type Key, keysOf, lengthOf, NO_ITEMS } from "../core/keys.js";
import { keyFor, located, parsePath } from "../core/path.js";
import { VIEW, type View, viewOf } from "../core/view.js";
import { digitsIn, type TextListener } from "../json/digits.js";
import { toJSONable } from "../json/jsonable.js";
import { parseInput, type ParseOptions } from "../json/parse.js";
import { readContainer, readJSON } from "../json/read.js";
import { Accessors } from "./accessors.js";
import { type Type, typeOf } from "./type.js";

/**
 * Wraps any value so that it can be walked without a throw. A step that finds nothing gives a
 * wrapper of `Type.null`, whose `error` names that step.
 *
 * @example SafeAny.parseJSON(body).get("users").get(0).get("name").stringOrDefault("nobody");
 */
export class SafeAny extends Accessors {
  // A wrapper points at its parent, so a path or an error costs nothing until it is asked for.
  /** @internal */
  declare parent: SafeAny | undefined;
  /** @internal */
  declare key: unknown;
  /** @internal */
  declare fault: Fault | undefined;
  /** @internal The same for every step into one text. */
  declare source: DigitSource | undefined;
  /** @internal The earliest step that gave no value, once it has been looked for. */
  declare miss: SafeAny | undefined;

  /** Wraps a value without copying it. Wrapping a wrapper gives the same view. */
  constructor(value?: unknown);
  /** @internal */
  constructor(
    value: unknown,
    parent: SafeAny | undefined,
    key: unknown,
    fault?: Fault,
    source?: DigitSource,
  );
  constructor(
    value?: unknown,
    parent?: SafeAny,
    key?: unknown,
    fault?: Fault,
    source?: DigitSource,
  ) {
    super();
    if (!parent && viewOf(value)) ({ value, parent, key, fault, source } = value as SafeAny);
    this.value = value;
    this.parent = parent;
    this.key = key;
    this.source = source;
    this.fault = fault;
  }

  /**
   * Reads JSON text or bytes, and never throws: on failure the type is `Type.null` and `error`
   * says where and why. Integers beyond 2^53 become `bigint`.
   */
  static parseJSON(
    this: void,
    input: string | ArrayBufferLike | ArrayBufferView | null | undefined,
    options?: ParseOptions,
  ): SafeAny {
    return wrapText((onText) => parseInput(input, options, onText));
  }

  /** The type of the value. Undefined, NaN and functions count as `Type.null`. */
  get type(): Type {
    return typeOf(this.value);
  }

  /** The keys that lead here from the root. */
  get path(): Key[] {
    const keys: Key[] = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- walks up the chain
    for (let step: SafeAny = this; step.parent; step = step.parent) {
      const { key } = step;
      keys.push(typeof key === "string" || typeof key === "number" ? key : `(${typeof key})`);
    }
    return keys.reverse();
  }

  /** Null, or text that names the first step that failed and why. */
  get error(): string | null {
    if (this.value !== undefined) return null;
    const { parent, key, fault, path } = firstMiss(this);
    if (fault || !parent) return fault ? located(path, fault.message) : null;
    const wanted = typeof key === "string" ? "dictionary" : "array";
    const cause =
      typeof key !== "string" && !isIndex(key)
        ? "a key must be a string or an index from 0"
        : parent.type !== wanted
          ? `expected ${wanted} to read it from, got ${parent.type}`
          : `missing from the ${wanted}`;
    return located(path, cause);
  }

  /** Steps into a dictionary by a string, or into an array by a number. */
  get(key: Key): SafeAny {
    const holder = this.value;
    let found: unknown;
    try {
      if (
        typeof holder === "object" &&
        holder !== null &&
        (Array.isArray(holder)
          ? hasItem(holder, key)
          : typeof key === "string" && (!(key in OBJECT) || Object.hasOwn(holder, key)))
      ) {
        found = (holder as Dictionary)[key];
      }
    } catch {
      return unread(this, key);
    }
    return new Step(found, this, key);
  }

  /** Follows a path such as `a.b[0]["x.y"]`, or a JSON Pointer such as `/a/b/0`. */
  at(path: string): SafeAny {
    const keys = typeof path === "string" && parsePath(path);
    return keys
      ? keys.reduce<SafeAny>((step, key) => step.get(keyFor(step.value, key)), this)
      : new SafeAny(undefined, this, path, new Fault("missing", "not a path or a JSON Pointer"));
  }

  /**
   * The JSON inside a string, through repeated encodings of an object or array. For any other
   * value, and for text that is not JSON, this wrapper.
   */
  parsed(): SafeAny {
    if (typeof this.value !== "string") return this;
    const text = this.value;
    const inner = wrapText((onText) => {
      const once = readJSON(text, { onText });
      const container = typeof once === "string" && readContainer(once, { onText });
      return container && !(container instanceof Fault) ? container : once;
    });
    if (inner.fault) return this;
    return new SafeAny(inner.value, this.parent, this.key, undefined, inner.source);
  }

  /** This wrapper, or `other` (a wrapper or a value) where this one is missing or null. */
  or(other: unknown): SafeAny {
    if (this.type !== "null") return this;
    return viewOf(other) ? (other as SafeAny) : new SafeAny(other);
  }

  /** False for a miss, true for any value, an explicit null too. */
  exists(): boolean {
    return this.value !== undefined;
  }

  /** An array's items as wrappers; null for any other type. */
  arrayOrNull(): SafeAny[] | null {
    const length = lengthOf(this.value);
    return length < 0 ? null : Array.from({ length }, (_, index) => this.get(index));
  }
  /** As `arrayOrNull`, with a fallback. */
  arrayOrDefault<T = SafeAny[]>(fallback: T): SafeAny[] | T {
    return this.arrayOrNull() ?? fallback;
  }
  /** As `arrayOrNull`, falling back to `[]`. */
  arrayValue(): SafeAny[] {
    return this.arrayOrNull() ?? [];
  }

  /** A dictionary's values as wrappers; null for any other type. */
  dictionaryOrNull(): Record<string, SafeAny> | null {
    return this.type === "dictionary" ? Object.fromEntries(this.entries()) : null;
  }
  /** As `dictionaryOrNull`, with a fallback. */
  dictionaryOrDefault<T = Record<string, SafeAny>>(fallback: T): Record<string, SafeAny> | T {
    return this.dictionaryOrNull() ?? fallback;
  }
  /** As `dictionaryOrNull`, falling back to `{}`. */
  dictionaryValue(): Record<string, SafeAny> {
    return this.dictionaryOrNull() ?? {};
  }

  /** A dictionary's own keys; empty for any other type. */
  keys(): string[] {
    return (this.type === "dictionary" && keysOf(this.value as object)) || [];
  }

  /** A dictionary's keys with their wrappers; empty for any other type. */
  entries(): [string, SafeAny][] {
    return this.keys().map((key) => [key, this.get(key)]);
  }

  /** Iterates an array's items as wrappers; empty for any other type. */
  [Symbol.iterator](): IterableIterator<SafeAny> {
    return this.arrayValue().values();
  }

  /** The wrapped value itself; undefined for a miss. */
  native(): unknown {
    return this.value;
  }

  /** The wrapped value for `JSON.stringify`, with big integers as digit strings. */
  toJSON(): unknown {
    return toJSONable(this.value);
  }

  /** The same as `resolver.resolve(this)`. */
  resolve<Result>(resolver: { readonly resolve: (input: unknown) => Result }): Result {
    return resolver.resolve(this);
  }

  /** @internal */
  [VIEW](): View {
    const miss = this.value === undefined ? firstMiss(this) : this;
    return {
      proof: VIEW,
      value: this.value,
      fault: miss.fault,
      path: () => (miss.fault ? miss : this).path,
      digits: () => digitsBehind(this),
    };
  }

  /** @internal */
  written(): string | undefined {
    return typeof this.value === "number" ? digitsBehind(this)?.of(this.value) : undefined;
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

// A constructor small enough that engines inline a whole chain of `get` calls. It makes ordinary
// wrappers.
const Step = function (this: SafeAny, value: unknown, parent: SafeAny, key: Key) {
  this.value = value;
  this.parent = parent;
  this.key = key;
  this.source = parent.source;
} as unknown as new (value: unknown, parent: SafeAny, key: Key) => SafeAny;
Step.prototype = SafeAny.prototype;

const OBJECT = Object.prototype;
const isIndex = (key: unknown): boolean => typeof key === "number" && key >>> 0 === key;
const hasItem = (list: unknown[], key: Key): boolean =>
  isIndex(key) && (NO_ITEMS[key as number] === undefined || Object.hasOwn(list, key));
const unread = (parent: SafeAny, key: Key): SafeAny =>
  new SafeAny(undefined, parent, key, new Fault("threw", READ_THREW));

/** The earliest step of a chain that gave no value. Each step is looked at once, however long. */
function firstMiss(wrapper: SafeAny): SafeAny {
  const followsMiss = ({ parent }: SafeAny): boolean =>
    !!parent && parent.value === undefined && !!(parent.parent ?? parent.fault);
  let step = wrapper;
  while (!step.miss && followsMiss(step)) step = step.parent as SafeAny;
  const first = step.miss ?? step;
  // A wrapper may have been frozen.
  Reflect.set(wrapper, "miss", first);
  return first;
}

/** What the text said of a wrapper's numbers, with its own value at hand. */
function digitsBehind({ source, parent, key }: SafeAny): Digits | undefined {
  const digits = source?.();
  const isInside = digits && parent && parent.source === source;
  return isInside ? new Digits(digits).moveTo(parent.value, key) : digits;
}

/** The wrapper of what a reader of text gives, or of its `Fault`. */
export function wrapText(read: (onText: TextListener) => unknown): SafeAny {
  let source: DigitSource | undefined;
  const value = read((text, root) => (source = digitsIn(text, root)));
  if (value instanceof Fault) return new SafeAny(undefined, undefined, undefined, value);
  return new SafeAny(value, undefined, undefined, undefined, source);
}

/** A root wrapper of the value that is at hand in `digits`. */
export function wrapAtHand(value: unknown, digits: Digits | undefined): SafeAny {
  const kept = digits && new Digits(digits);
  return new SafeAny(value, undefined, undefined, undefined, kept && (() => kept));
}
