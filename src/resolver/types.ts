import type { Issue } from "../base/core/issue.js";

/** Any resolver, as the constraint of a type parameter. It is cheaper to check than the class. */
export interface AnyResolver {
  readonly "~types": { readonly output: unknown; readonly input: unknown; readonly from: string };
}

/** The type that a resolver gives. */
export type Infer<R extends AnyResolver> = R["~types"]["output"];

/** The type of the values that fit a resolver as they are, with keys as the input spells them. */
export type InferInput<R extends AnyResolver> = R["~types"]["input"];

/** The mark that `brand` puts on a type. It exists for the compiler only. */
export interface Brand<Name extends string> {
  readonly "~brand": Record<Name, true>;
}

/** A constraint's test: `true` passes, `false` or a message fails. */
export type Rule<T> = (value: T) => boolean | string;

/** A `SafeAny`, by two members that data does not have. */
export type Wrapper = Record<"native" | "parsed", () => unknown>;

/** `T`, if one of its members is a wrapper. `any` does not count. */
export type WithWrapper<T> = 0 extends 1 & T
  ? never
  : [Extract<T, Wrapper>] extends [never]
    ? never
    : T;

/** The first key of a `from` path. */
export type Head<Path extends string> = Path extends `/${infer Pointer}`
  ? Pointer extends `${infer First}/${string}`
    ? First
    : Pointer
  : Path extends `${infer First}.${string}` | `${infer First}[${string}`
    ? First
    : Path;

/** The text that `from` also reads as a path. */
export type PathText = `/${string}` | `${string}${"." | "["}${string}`;

/** A resolver's side of Standard Schema v1. */
export type StandardProps<In, Out> = {
  readonly version: 1;
  readonly vendor: "safeany";
  readonly validate: (
    value: unknown,
  ) => { readonly value: Out; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  readonly types?: { readonly input: In; readonly output: Out } | undefined;
};

/** One object type in place of an intersection, so that it shows plainly on hover. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};
