import { nameOf } from "./values.js";

type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** The fields that a `T` would have, to be probed. */
type UntrustedFields<T> = [T] extends [never]
  ? { readonly "~untrusted"?: never }
  : [T] extends [readonly (infer Item)[]]
    ? { readonly [index: number]: Untrusted<Item>; readonly length?: Untrusted<number> }
    : {
        readonly [K in T extends unknown ? keyof T : never]?: Untrusted<
          T extends unknown ? T[K & keyof T] : never
        >;
      };

/**
 * A value that claims to be a `T`. After a `typeof` check its fields can be probed, by their right
 * names only, and each is untrusted in turn. Nothing in it can be used until it is narrowed.
 *
 * @example if (typeof user === "object" && typeof user?.name === "string") greet(user.name);
 */
export type Untrusted<T> = Primitive | (object & UntrustedFields<Exclude<T, Primitive>>);

/** The value itself, unless it is null or undefined: then it throws a `TypeError`. */
export function defined<T>(value: T, message?: string): NonNullable<T> {
  if (value !== null && value !== undefined) return value;
  throw new TypeError(message ?? `expected a value, got ${nameOf(value)}`);
}
