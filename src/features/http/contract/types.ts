import type { ObjectResolver, Shape } from "../../../resolver/kinds/object-types.js";
import type { AnyResolver, Flat } from "../../../resolver/types.js";

/** The methods whose routes have a body to send or to receive. A contract can also hold a HEAD. */
export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** What one route takes and gives. `params`, `query` and `headers` may be a resolver or just its fields. */
export interface Route {
  readonly params?: AnyResolver | Shape;
  readonly query?: AnyResolver | Shape;
  /** The request's headers, in any case. */
  readonly headers?: AnyResolver | Shape;
  readonly requestBody?: AnyResolver;
  /** The body of a 2xx response. Without one, the response is empty. */
  readonly responseBody?: AnyResolver;
  /** The body of each of several 2xx statuses. `responseBody` is for the rest. */
  readonly responses?: { readonly [status: number]: AnyResolver };
  /** The bodies of other statuses, under keys such as `404`, `"4XX"` and `"default"`. */
  readonly errors?: { readonly [status: number]: AnyResolver } & {
    readonly [Range in "3XX" | "4XX" | "5XX" | "default"]?: AnyResolver;
  };
  /** How the request's body is written. `"raw"` hands it to `fetch` as it is. */
  readonly bodyFormat?: "json" | "form" | "multipart" | "raw";
  /** How a 2xx body is read. `"raw"` gives the `Response`, unread. */
  readonly responseFormat?: "json" | "text" | "raw";
  /** How a query or a form writes a list: `id=1&id=2`, `id[]=1&id[]=2` or `id=1,2`. */
  readonly queryStyle?: "repeat" | "brackets" | "comma";
  /** What the path is appended to, in place of the client's. */
  readonly baseURL?: string | URL;
}

export type RouteName = `${Method | "HEAD"} /${string}`;

/** Routes by method and path, such as `"GET /greet/:name"`. */
export type HttpSchema = { readonly [route: RouteName]: Route };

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

type ColonNames<
  Path extends string,
  Mark extends string,
> = Path extends `${infer Start}${Mark}${infer Rest}`
  ? | (Start extends `${string}\\` ? never : Before<Before<Before<Rest, "/">, ".">, "-">)
    | ColonNames<Rest, Mark>
  : never;

type BracedNames<Path extends string> = Path extends `${infer Start}{${infer Name}}${infer Rest}`
  ? (Start extends `${string}\\` ? never : Name) | BracedNames<Rest>
  : never;

/** Beside braces, a colon starts a parameter only at the start of a segment. */
type Names<Path extends string> = [BracedNames<Path>] extends [never]
  ? ColonNames<Before<Before<Path, "?">, "#">, ":">
  : BracedNames<Before<Path, "#">> | ColonNames<Before<Before<Path, "?">, "#">, "/:">;

/** The bodies of a route's 2xx responses. */
export type SuccessOf<R, S extends Side> = R extends { readonly responseFormat: "raw" }
  ? Response
  : R extends { readonly responses: infer Bodies }
    ? (Bodies[keyof Bodies] & AnyResolver)["~types"][S] | PartOf<R, "responseBody", S, never>
    : PartOf<
        R,
        "responseBody",
        S,
        R extends { readonly responseFormat: "text" } ? string : undefined
      >;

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
