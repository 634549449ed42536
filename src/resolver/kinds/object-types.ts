import type { Dialect } from "../../base/convert/dialect.js";
import type { Resolver } from "../resolver.js";
import type { AnyResolver, Infer, InferInput, Rule } from "../types.js";
import type { Optionalised } from "./optional-keys.js";

/** The fields of an object resolver, by their keys in the result. */
export type Shape = Readonly<Record<string, AnyResolver>>;

type Output<S extends Shape> = Optionalised<{ -readonly [K in keyof S]: S[K]["~types"]["output"] }>;

type Input<S extends Shape> = Optionalised<{
  -readonly [
    K in keyof S as string extends S[K]["~types"]["from"] ? K : S[K]["~types"]["from"]
  ]: S[K]["~types"]["input"];
}>;

/** An object resolver's types. As members of an interface, each is worked out only if it is used. */
interface Types<S extends Shape, Rest, Lenient extends boolean> {
  readonly output: Output<S> & Rest;
  readonly input: Lenient extends true
    ? unknown
    : Input<S> & (unknown extends Rest ? unknown : Record<string, unknown>);
  readonly from: string;
}

/** The members of every resolver. To extend the class would work both types out at each step. */
type Common<T extends AnyResolver["~types"]> = {
  readonly [K in keyof Omit<Resolver, "~types" | "lenient" | "constraint" | "describe">]: Resolver<
    T["output"],
    T["input"]
  >[K];
};

interface KeyedResolver<K, R> {
  key: K;
  resolver: R;
}

type Entries<S, K = keyof S> = K extends keyof S
  ? S[K] extends infer R
    ? KeyedResolver<K, R>
    : never
  : never;

type FromEntries<E extends KeyedResolver<PropertyKey, unknown>> = {
  [Each in E as Each["key"]]: Each["resolver"];
};

// Going through entries leaves no reference to the old shape, so a long chain does not nest.
type Extended<S, More> = keyof S & keyof More extends never
  ? S & More
  : Entries<S, Exclude<keyof S, keyof More>> | Entries<More> extends infer E extends KeyedResolver<
        PropertyKey,
        AnyResolver
      >
    ? FromEntries<E>
    : never;

/** Keys, given one by one, as a list, or as `{ key: true }`. */
export type Selection<K extends PropertyKey> = K | readonly K[] | { readonly [P in K]?: true };

type Chosen<Keys> = Keys extends string ? Keys : Keys extends readonly (infer K)[] ? K : keyof Keys;

/** The chosen keys, or every key if none is. */
type ChosenOrAll<Keys extends unknown[]> = [Keys[number]] extends [never]
  ? PropertyKey
  : Chosen<Keys[number]>;

type Optional<R extends AnyResolver> = R extends { optional(): infer Made extends AnyResolver }
  ? Made
  : never;

type Required<R extends AnyResolver> = Resolver<
  Exclude<Infer<R>, undefined>,
  Exclude<InferInput<R>, undefined>,
  R["~types"]["from"]
>;

/**
 * A resolver for an object of known fields. `Rest` is what its other keys add to the type, and
 * `Lenient` tells whether more than its input type is accepted.
 */
export interface ObjectResolver<
  S extends Shape = Shape,
  Rest = unknown,
  Lenient extends boolean = false,
> extends Common<Types<S, Rest, Lenient>> {
  /** Carries the types for `Infer`. It has no value. */
  readonly "~types": Types<S, Rest, Lenient>;
  /** The resolver of each field. */
  readonly shape: S;

  /** Reports each unknown key, and drops it. */
  strict(): ObjectResolver<S, unknown, Lenient>;

  /** Keeps unknown keys as they are. */
  passthrough(): ObjectResolver<S, Record<string, unknown>, Lenient>;

  /** Resolves the values of unknown keys. */
  rest<R extends AnyResolver>(resolver: R): ObjectResolver<S, Record<string, Infer<R>>, Lenient>;

  /** Keeps only these fields. */
  pick<const Keys extends Selection<keyof S>[]>(
    ...keys: Keys
  ): ObjectResolver<Pick<S, Chosen<Keys[number]> & keyof S>, Rest, Lenient>;

  /** Leaves these fields out. */
  omit<const Keys extends Selection<keyof S>[]>(
    ...keys: Keys
  ): ObjectResolver<Omit<S, Chosen<Keys[number]> & keyof S>, Rest, Lenient>;

  /** Makes these fields optional, or all of them. */
  partial<const Keys extends Selection<keyof S>[]>(
    ...keys: Keys
  ): ObjectResolver<
    { [P in keyof S]: P extends ChosenOrAll<Keys> ? Optional<S[P]> : S[P] },
    Rest,
    Lenient
  >;

  /** Takes `optional` off these fields, or off all of them. */
  required<const Keys extends Selection<keyof S>[]>(
    ...keys: Keys
  ): ObjectResolver<
    { [P in keyof S]: P extends ChosenOrAll<Keys> ? Required<S[P]> : S[P] },
    Rest,
    Lenient
  >;

  /** Adds fields, replacing those of the same key. */
  extend<More extends Shape>(more: More): ObjectResolver<Extended<S, More>, Rest, Lenient>;

  /** Accepts certain readings, such as `"5"` for a number, without an issue, here and beneath. */
  lenient(dialect?: Dialect): ObjectResolver<S, Rest, true>;

  /** Adds a test of the whole object, which sees it with its fields mended. */
  constraint(test: Rule<Output<S> & Rest>): this;
  /** Adds a test of the whole object, and what takes the place of one that fails it. */
  constraint<Repair extends Output<S> & Rest>(
    test: Rule<Output<S> & Rest>,
    repair: Repair | ((value: Output<S> & Rest) => Repair),
  ): this;

  /** Sets the description that `toJSONSchema` writes. */
  describe(text: string): this;
}
