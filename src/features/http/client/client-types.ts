import type { Issue } from "../../../base/core/issue.js";
import type { AnyResolver } from "../../../resolver/types.js";
import type { SafeAny } from "../../../wrapper/safe-any.js";
import type { METHODS } from "../contract/contract.js";
import type { HeadersGiven } from "../contract/headers.js";
import type { ParamsOf, PartOf, PathsOf, Route, RouteOf, SuccessOf } from "../contract/types.js";
import type { Unchecked } from "./unchecked.js";

/** The options of `fetch` that a client or a call passes on, such as `redirect` and `signal`. */
export type FetchOptions = Omit<RequestInit, "method" | "headers" | "body">;

/** The options of `createHttpClient`. */
export interface HttpClientOptions extends FetchOptions {
  /** What every path is appended to. It may have a path of its own. */
  readonly baseURL: string | URL;
  /** Headers for every request, or a function that gives them. */
  readonly headers?: HeadersGiven | (() => HeadersGiven | Promise<HeadersGiven>);
  /** For the routes that have none of their own. */
  readonly queryStyle?: Route["queryStyle"];
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Takes the issues of a response that breaks the contract; the call then gives the mended value. */
  readonly onIssues?: (
    issues: readonly Issue[],
    context: { readonly route: string; readonly status: number },
  ) => void;
}

/** An option that may be left out only if it may be `Empty`. `More` is what it takes besides. */
type Option<Key extends string, T, Empty, More = never> = Empty extends T
  ? { readonly [K in Key]?: T | More }
  : { readonly [K in Key]: T | More };

type Nothing = Record<never, never>;

/**
 * What `edit` and `patch` give is `unknown`, so a body of just that type is taken. `Parameters<…>` makes
 * `Body` unknown too, and `any` lets its user read the body. The last `Body` is only there to be inferred.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type IfUnknown<Body> = unknown extends Body ? (unknown extends Body ? any : Body) : never;

/** What a call to a route takes, in the form that goes on the wire. */
export type CallOptions<R, Path extends string, Body = never> = Option<
  "params",
  ParamsOf<R, Path, "input", string | number | bigint>,
  Nothing
> &
  Option<
    "query",
    PartOf<R, "query", "input">,
    R extends { query: unknown } ? Nothing : undefined,
    Unchecked
  > &
  Option<
    "body",
    PartOf<
      R,
      "requestBody",
      "input",
      R extends { bodyFormat: "raw" } ? BodyInit | undefined : undefined
    >,
    undefined,
    | Unchecked
    | IfUnknown<Body>
    | (R extends { bodyFormat: "form" | "multipart" } ? FormData | URLSearchParams : never)
  > &
  FetchOptions & {
    /** The client's own headers may supply a declared one, so each is optional here. */
    readonly headers?: R extends { headers: unknown }
      ? Headers | (Partial<PartOf<R, "headers", "input">> & Record<string, unknown>)
      : HeadersGiven;
  };

type Arguments<R, Path extends string, Body> =
  Nothing extends CallOptions<R, Path>
    ? [options?: CallOptions<R, Path, Body>]
    : [options: CallOptions<R, Path, Body>];

/** Adds nothing to a path. It hands `Body` on when a test double forwards its arguments to a client. */
type Carrying<Body> = [Body] extends [never] ? unknown : unknown;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type AsNumber<Text> = Text extends `${infer Status extends number}` ? Status : never;
/** Each status is spelt out, so that testing for one tells the body's type. */
type Hundred<First extends number> = AsNumber<`${First}${Digit}${Digit}`>;

/** The statuses that a key of `responses` or `errors` names. */
type Named<Key> = Key extends number ? Key : AsNumber<Key>;
type InRange<Key> = Key extends `${infer First extends number}XX` ? Hundred<First> : never;

/** What `send` gives. */
export interface Reply<Ok extends boolean, Status extends number, Body> {
  /** Whether the status is 2xx. Look at `issues` too. */
  readonly ok: Ok;
  readonly status: Status;
  readonly headers: Headers;
  /** The resolved body, with a stand-in wherever `issues` says so. */
  readonly body: Body;
  readonly issues: readonly Issue[];
  /** The body as it came, ready for `edit`. */
  readonly document: SafeAny;
}

type Output<Resolver> = (Resolver & AnyResolver)["~types"]["output"];

/** A reply for each key of a table of bodies, and one for the statuses that it leaves out. */
type Replies<Ok extends boolean, All extends number, Bodies, Other> =
  | {
      [Key in Exclude<keyof Bodies, "default">]: Reply<
        Ok,
        Named<Key> | Exclude<InRange<Key>, Named<keyof Bodies>>,
        Output<Bodies[Key]>
      >;
    }[Exclude<keyof Bodies, "default">]
  | Reply<
      Ok,
      Exclude<All, Named<keyof Bodies> | InRange<keyof Bodies>>,
      Bodies extends { default: infer Resolver } ? Output<Resolver> : Other
    >;

type TableOf<R, Name extends string> = R extends Record<Name, infer Bodies> ? Bodies : Nothing;

/** The replies of a route. `ok` and `status` tell them apart. */
export type ReplyOf<R> =
  | Replies<true, Hundred<2>, TableOf<R, "responses">, SuccessOf<Omit<R, "responses">, "output">>
  | Replies<false, 0 | Hundred<3 | 4 | 5>, TableOf<R, "errors">, unknown>;

type PathIn<Name> = Name extends `${string} /${infer Rest}` ? `/${Rest}` : never;

/** A function for each method, which takes only the contract's paths and gives resolved responses. */
export type HttpClient<S> = {
  readonly [M in (typeof METHODS)[number] | "head"]: <Path extends PathsOf<S, M>, Body = never>(
    path: Path & Carrying<Body>,
    ...options: Arguments<RouteOf<S, M, Path>, Path, Body>
  ) => Promise<SuccessOf<RouteOf<S, M, Path>, "output">>;
} & {
  /**
   * Calls a route, and gives the whole reply. It throws for neither a status nor an issue in the response.
   *
   * @example const { ok, status, headers, body } = await client.send("GET /orders/:id", { params: { id } });
   */
  readonly send: <Name extends keyof S & string, Body = never>(
    route: Name,
    ...options: Arguments<S[Name], PathIn<Name>, Body>
  ) => Promise<ReplyOf<S[Name]>>;
};
