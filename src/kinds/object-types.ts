import type { AnyResolver, Flat } from "../resolver/types.js";

/** The fields of an object resolver, by their keys in the result. */
export type Shape = Readonly<Record<string, AnyResolver>>;

// A key is optional exactly where its resolver can give, or take, undefined.
type Optionalised<T> = Flat<
  { [K in keyof T as undefined extends T[K] ? never : K]: T[K] } & {
    [K in keyof T as undefined extends T[K] ? K : never]?: T[K];
  }
>;

/** What an object resolver of this shape gives. */
export type ObjectOutput<S extends Shape> = Optionalised<{
  -readonly [K in keyof S]: S[K]["~types"]["output"];
}>;

/** What fits an object resolver of this shape, with keys as `from` spells them. */
export type ObjectInput<S extends Shape> = Optionalised<{
  -readonly [
    K in keyof S as string extends S[K]["~types"]["from"] ? K : S[K]["~types"]["from"]
  ]: S[K]["~types"]["input"];
}>;

/** A shape with more fields, which replace those of the same key. */
export type Extended<S, More> = keyof S & keyof More extends never
  ? S & More
  : Omit<S, keyof More> & More;

/** Keys, given one by one, as a list, or as `{ key: true }`. */
export type Selection<K extends PropertyKey> = K | readonly K[] | { readonly [P in K]: true };
