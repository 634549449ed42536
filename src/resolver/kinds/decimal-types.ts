import type { Dialect } from "../../base/convert/dialect.js";
import type { Resolver, ResolverOf } from "../resolver.js";
import type { AnyResolver, Brand, Head, Infer, InferInput, PathText, Rule } from "../types.js";

type Text<R extends AnyResolver> = Exclude<Infer<R>, null | undefined>;
type Defined<R extends AnyResolver> = Exclude<Infer<R>, undefined>;
type Branded<T, Name extends string> = (T & Brand<Name>) | (T & null) | (T & undefined);
type AbsentOf<R> = R extends Resolver<unknown, unknown, string, never> ? never : undefined;

/** The decimal that a modifier makes of `R`. */
type After<R, Name extends string> =
  R extends Record<Name, (...options: never) => infer Made extends AnyResolver>
    ? DecimalResolver<Made>
    : never;

/** The modifiers are declared again only to keep the second form of `constraint`. */
interface DecimalMethods<R extends AnyResolver> {
  /** Adds a test of the decimal's text. A value that fails is kept, or replaced by `repair`. */
  constraint<Repair extends Infer<R>>(
    test: Rule<Text<R>>,
    repair?: Repair | ((value: Text<R>) => Repair),
  ): this;
  /** Adds a stock rule for numbers, such as `min(0)`, which is judged on every digit. */
  constraint<Repair extends Infer<R>>(
    test: Rule<Text<R>> | Rule<number | bigint>,
    repair?: Repair | ((value: Text<R>) => Repair),
  ): this;

  nullable(): After<R, "nullable">;
  optional(): After<R, "optional">;
  nullish(): After<R, "nullish">;
  lenient(dialect?: Dialect): After<R, "lenient">;
  brand<Name extends string>(): DecimalResolver<
    Resolver<Branded<Infer<R>, Name>, InferInput<R>, R["~types"]["from"], AbsentOf<R>>
  >;
  defaultsTo(value: Defined<R> | (() => Defined<R>)): After<R, "defaultsTo">;
  from<const Name extends string>(
    key: Name extends PathText ? never : Name,
  ): DecimalResolver<Resolver<Infer<R>, InferInput<R>, Name, AbsentOf<R>>>;
  from<const Path extends string>(
    ...paths: [Path, ...Path[]]
  ): DecimalResolver<Resolver<Infer<R>, unknown, Head<Path>, AbsentOf<R>>>;
}

/** A resolver of decimals: `R`, whose `constraint` also takes the stock rules for numbers. */
export type DecimalResolver<R extends AnyResolver = ResolverOf<string, string>> =
  DecimalMethods<R> & R;
