// The resolvers under Safetify's names. Each name is a function and a type, and takes its output
// as its type argument, so the casts here state what the caller has declared.
import { nodeOf } from "./resolver/engine/node/node.js";
import { standIn } from "./resolver/engine/node/stand-in.js";
import type { Literal } from "./resolver/engine/node/structure.js";
import { FAIL } from "./resolver/engine/run/fail.js";
import { call } from "./resolver/engine/tiers.js";
import { array } from "./resolver/kinds/array.js";
import { boolean } from "./resolver/kinds/boolean.js";
import { date } from "./resolver/kinds/date.js";
import { dictionary } from "./resolver/kinds/dictionary.js";
import { enum as enumeration } from "./resolver/kinds/enum.js";
import { numberKind } from "./resolver/kinds/number.js";
import type { Shape } from "./resolver/kinds/object-types.js";
import { object } from "./resolver/kinds/object.js";
import { string } from "./resolver/kinds/string.js";
import { tuple } from "./resolver/kinds/tuple.js";
import { union } from "./resolver/kinds/union.js";
import { unknown } from "./resolver/kinds/unknown.js";
import { define, modify, type Resolver } from "./resolver/resolver.js";
import type { AnyResolver as Typed, Infer } from "./resolver/types.js";

export * as util from "./features/guards/util.js";
export type { Resolver } from "./resolver/resolver.js";
export type { Resolved, Resolved as Result } from "./resolver/engine/run/result.js";

type Fields<T> = { readonly [K in keyof T]-?: Resolver<T[K]> };

/** Any value. */
export type AnyResolver<T = unknown> = Resolver<T>;
/** Any value. */
export function AnyResolver<T = unknown>(): Resolver<T> {
  return unknown() as Resolver<T>;
}

/** A string; `""` is the stand-in. */
export type StringResolver<T extends string = string> = Resolver<T>;
/** A string; `""` is the stand-in. */
export function StringResolver(): Resolver<string, string> {
  return string();
}

/** A finite number; NaN is the stand-in. */
export type NumberResolver<T extends number = number> = Resolver<T>;
/** A finite number; NaN is the stand-in. */
export function NumberResolver(): Resolver<number, number> {
  return define({ ...numberKind, blank: () => NaN });
}

/** A boolean; `false` is the stand-in. */
export type BooleanResolver<T extends boolean = boolean> = Resolver<T>;
/** A boolean; `false` is the stand-in. */
export function BooleanResolver(): Resolver<boolean, boolean> {
  return boolean();
}

/** A date; `new Date(0)` is the stand-in. */
export type DateResolver = Resolver<Date>;
/** A date; `new Date(0)` is the stand-in. */
export function DateResolver(): Resolver<Date> {
  return date();
}

/** An array of `T`. */
export type ArrayResolver<T = unknown> = Resolver<T[]>;
/** An array of `T`. */
export function ArrayResolver<T>(item: Resolver<T>): ArrayResolver<T> {
  return array(item);
}

/** An object with any keys and values of `T`. */
export type DictionaryResolver<T = unknown> = Resolver<Record<string, T>>;
/** An object with any keys and values of `T`. */
export function DictionaryResolver<T>(item: Resolver<T>): DictionaryResolver<T> {
  return dictionary(item);
}

/** An object of type `T`, with a resolver for each of its keys. */
export type ObjectResolver<T = object> = Resolver<T>;
/** An object of type `T`, with a resolver for each of its keys. */
export function ObjectResolver<T>(shape: Fields<T>): ObjectResolver<T> {
  return object(shape as Shape) as Typed as Resolver<T>;
}

/**
 * A field whose default mends a bad value, but does not fill an absent key. An optional node's
 * default does both, so it is held by an optional node that has none.
 */
function keepingAbsent(field: Typed): Typed {
  const node = nodeOf(field);
  if (!node.fallback) return field;
  const { from, nullable, description } = node;
  const bare = nodeOf(modify(field, { fallback: undefined, description: undefined }));
  const holder = define({
    name: "lazy",
    expected: node.kind.expected,
    children: [{ node }],
    inner: () => bare,
    peek: () => undefined,
    defers: true,
    read(value, run) {
      const result = call(node, value, run);
      return result === FAIL ? standIn(node, run) : result;
    },
    blank: () => standIn(node),
  });
  return modify(holder, { optional: true, from, nullable, description });
}

/** As `Object`, where any key may be absent, and stays so even if it has a default. */
export type PartialResolver<T = object> = Resolver<Partial<T>>;
/** As `Object`, where any key may be absent, and stays so even if it has a default. */
export function PartialResolver<T>(shape: {
  readonly [K in keyof T]?: Resolver<T[K]>;
}): PartialResolver<T> {
  const fields = Object.entries(object(shape as Shape).partial().shape).map(
    ([key, field]) => [key, keepingAbsent(field)] as const,
  );
  return object(Object.fromEntries(fields)) as Typed as PartialResolver<T>;
}

/** A member of a list or of a TypeScript enum; the first is the stand-in. */
export type EnumResolver<T = Literal> = Resolver<T>;
/** A member of a list or of a TypeScript enum; the first is the stand-in. */
export function EnumResolver<const E extends Readonly<Record<string, Literal>>>(
  members: E,
): EnumResolver<E[keyof E]>;
/** A member of a list or of a TypeScript enum; the first is the stand-in. */
export function EnumResolver<const T extends Literal>(
  members: readonly T[] | Readonly<Record<string, T | string>>,
): EnumResolver<T>;
export function EnumResolver(members: object): Typed {
  return enumeration(members as Literal[]);
}

/** An array with a resolver for each position of `T`. */
export type TupleResolver<T extends readonly unknown[] = unknown[]> = Resolver<T>;
/** An array with a resolver for each position of `T`. */
export function TupleResolver<T extends readonly unknown[] | []>(items: {
  readonly [K in keyof T]: Resolver<T[K]>;
}): TupleResolver<T> {
  return tuple(items as readonly Typed[]) as Typed as Resolver<T>;
}

/** A value of one of several resolvers. */
export type OneOfResolver<T = unknown> = Resolver<T>;
/** A value of one of several resolvers. */
export function OneOfResolver<Options extends readonly Typed[]>(
  options: Options,
): OneOfResolver<Infer<Options[number]>>;
/** A value of one of several resolvers. */
export function OneOfResolver<T>(options: readonly Resolver<T>[]): OneOfResolver<T>;
export function OneOfResolver(options: readonly Typed[]): Typed {
  return union(options);
}

export {
  AnyResolver as Any,
  StringResolver as String,
  NumberResolver as Number,
  BooleanResolver as Boolean,
  DateResolver as Date,
  ArrayResolver as Array,
  DictionaryResolver as Dictionary,
  ObjectResolver as Object,
  PartialResolver as Partial,
  EnumResolver as Enum,
  TupleResolver as Tuple,
  OneOfResolver as OneOf,
};
