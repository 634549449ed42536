import type { ObjectResolver, Shape } from "../kinds/object-types.js";
import type { AnyResolver, Flat } from "../resolver/types.js";

/** The methods that a contract can hold. */
export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** What one route takes and gives. `params` and `query` may be a resolver or just its fields. */
export interface Route {
  readonly params?: AnyResolver | Shape;
  readonly query?: AnyResolver | Shape;
  readonly requestBody?: AnyResolver;
  /** The body of a 2xx response. Without one, the response is empty. */
  readonly responseBody?: AnyResolver;
}

/** Routes by method and path, such as `"GET /greet/:name"`. */
export type HttpSchema = { readonly [route: `${Method} /${string}`]: Route };

/** The paths that a contract has for a method. */
export type PathsOf<S, M extends string> = keyof S extends infer Key
  ? Key extends `${Uppercase<M>} ${infer Path}`
    ? Path
    : never
  : never;

export type RouteOf<S, M extends string, Path extends string> = S[`${Uppercase<M>} ${Path}` &
  keyof S];

type Side = "input" | "output";

/** The type of one part of a route, or `Absent` where the route does not declare it. */
export type PartOf<R, Part extends keyof Route, S extends Side, Absent = undefined> =
  R extends Readonly<Record<Part, infer Given>>
    ? Given extends AnyResolver
      ? Given["~types"][S]
      : Given extends Shape
        ? ObjectResolver<Given>["~types"][S]
        : never
    : Absent;

type Before<
  Text extends string,
  Mark extends string,
> = Text extends `${infer Start}${Mark}${string}` ? Start : Text;

type Names<Path extends string> = Path extends `${string}:${infer Rest}`
  ? Before<Before<Before<Rest, "/">, ".">, "-"> | Names<Rest>
  : never;

/** A route's path parameters: those that `params` declares, and each other one as a `Text`. */
export type ParamsOf<R, Path extends string, S extends Side, Text> = Flat<
  Record<
    Exclude<
      Names<Path>,
      keyof PartOf<R, "params", "input", unknown> | keyof PartOf<R, "params", S, unknown>
    >,
    Text
  > &
    PartOf<R, "params", S, unknown>
>;
