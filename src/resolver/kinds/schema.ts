import { isDictionary, isObject, nameOf, tagOf } from "../../base/core/values.js";
import { isResolver } from "../engine/node/node.js";
import type { Literal } from "../engine/node/structure.js";
import type { Resolver } from "../resolver.js";
import { matches } from "../rules/strings.js";
import type { AnyResolver } from "../types.js";
import { array, type ArrayResolver } from "./array.js";
import { bigint } from "./bigint.js";
import { boolean } from "./boolean.js";
import { instanceOf } from "./custom.js";
import { date } from "./date.js";
import { literal, type LiteralResolver } from "./enum.js";
import { number } from "./number.js";
import type { ObjectResolver } from "./object-types.js";
import { object } from "./object.js";
import { symbol } from "./primitives.js";
import { string } from "./string.js";
import { tuple, type TupleResolver } from "./tuple.js";
import { unknown } from "./unknown.js";

/** What `schema` takes: a resolver, a constructor, a pattern, a literal, or a list or object of them. */
export type Sketch =
  | AnyResolver
  | Literal
  | RegExp
  | BigIntConstructor
  | SymbolConstructor
  | (abstract new (...args: never) => unknown)
  | readonly Sketch[]
  | { readonly [key: string]: Sketch };

/** The resolver that `schema` makes of a sketch. */
export type Sketched<T> = T extends AnyResolver
  ? T
  : T extends Literal
    ? LiteralResolver<T>
    : T extends StringConstructor | RegExp
      ? Resolver<string, string>
      : T extends NumberConstructor
        ? Resolver<number, number>
        : T extends BooleanConstructor
          ? Resolver<boolean, boolean>
          : T extends BigIntConstructor
            ? ReturnType<typeof bigint>
            : T extends DateConstructor
              ? ReturnType<typeof date>
              : T extends SymbolConstructor
                ? Resolver<symbol, symbol>
                : T extends ArrayConstructor
                  ? Resolver<unknown[], unknown[]>
                  : T extends ObjectConstructor
                    ? Resolver<Record<string, unknown>, Record<string, unknown>>
                    : T extends abstract new (...args: never) => infer Instance
                      ? Resolver<Instance, Instance>
                      : T extends readonly [infer Item]
                        ? ArrayResolver<Sketched<Item>>
                        : T extends readonly unknown[]
                          ? TupleResolver<{ [K in keyof T]: Sketched<T[K]> }>
                          : ObjectResolver<{ -readonly [K in keyof T]: Sketched<T[K]> }>;

function build(sketch: unknown): AnyResolver {
  if (isResolver(sketch)) return sketch as AnyResolver;
  if (typeof sketch === "function") {
    const builtIn = new Map<unknown, () => AnyResolver>([
      [String, string],
      [Number, number],
      [Boolean, boolean],
      [BigInt, bigint],
      [Date, date],
      [Symbol, symbol],
      [Array, () => array(unknown())],
      [Object, () => object({}).passthrough()],
    ]).get(sketch);
    if (builtIn) return builtIn();
    if (sketch.prototype) return instanceOf(sketch as new () => unknown);
  } else if (!isObject(sketch)) return literal(sketch as Literal);
  else if (tagOf(sketch) === "RegExp") return string().constraint(matches(sketch as RegExp));
  else if (Array.isArray(sketch)) {
    return sketch.length === 1 ? array(build(sketch[0])) : tuple(sketch.map(build));
  } else if (isDictionary(sketch)) {
    return object(
      Object.fromEntries(Object.entries(sketch).map(([key, item]) => [key, build(item)])),
    );
  }
  throw new TypeError(`schema: cannot make a resolver of a ${nameOf(sketch)}`);
}

/**
 * A resolver from plain values. `[item]` is an array, a longer list a tuple, a pattern a string
 * that matches it, and any other class its instances.
 *
 * @example schema({ name: String, tags: [String], code: /^\d+$/, kind: "user" })
 */
export const schema = <const T extends Sketch>(sketch: T): Sketched<T> =>
  build(sketch) as Sketched<T>;
