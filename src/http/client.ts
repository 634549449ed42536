import type { Issue } from "../core/issue.js";
import type { Dictionary } from "../core/keys.js";
import { engineOf } from "../engine/engine.js";
import { FAIL } from "../run/fail.js";
import { ResolveError } from "../run/result.js";
import { readBody, textOf } from "./body.js";
import { type Endpoint, endpointOf, METHODS, readPart } from "./contract.js";
import { download } from "./download.js";
import { HttpError } from "./http-error.js";
import { readQuery, trimQuery } from "./query.js";
import type { HttpSchema, ParamsOf, PartOf, PathsOf, RouteOf } from "./types.js";
import { fillPath, toQuery } from "./url.js";
import { toWire } from "./wire.js";

type HeadersGiven = ConstructorParameters<typeof Headers>[0];

/** The options of `createHttpClient`. */
export interface HttpClientOptions {
  /** What every path is appended to. It may have a path of its own. */
  readonly baseURL: string | URL;
  /** Headers for every request, or a function that gives them. */
  readonly headers?: HeadersGiven | (() => HeadersGiven | Promise<HeadersGiven>);
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Takes the issues of a response that breaks the contract; the call then gives the mended value. */
  readonly onIssues?: (
    issues: readonly Issue[],
    context: { readonly route: string; readonly status: number },
  ) => void;
}

/** An option that may be left out only if it may be `Empty`. */
type Option<Key extends string, T, Empty> = Empty extends T
  ? { readonly [K in Key]?: T }
  : { readonly [K in Key]: T };

type Nothing = Record<never, never>;

/** What a call to a route takes, in the form that goes on the wire. */
export type CallOptions<R, Path extends string> = Option<
  "params",
  ParamsOf<R, Path, "input", string | number | bigint>,
  Nothing
> &
  Option<"query", PartOf<R, "query", "input">, R extends { query: unknown } ? Nothing : undefined> &
  Option<"body", PartOf<R, "requestBody", "input">, undefined> & {
    readonly headers?: HeadersGiven;
    readonly signal?: AbortSignal;
  };

/** A function for each method, which takes only the contract's paths and gives resolved responses. */
export type HttpClient<S> = {
  readonly [M in (typeof METHODS)[number]]: <Path extends PathsOf<S, M>>(
    path: Path,
    ...options: Nothing extends CallOptions<RouteOf<S, M, Path>, Path>
      ? [options?: CallOptions<RouteOf<S, M, Path>, Path>]
      : [options: CallOptions<RouteOf<S, M, Path>, Path>]
  ) => Promise<PartOf<RouteOf<S, M, Path>, "responseBody", "output">>;
};

interface Call {
  readonly params?: Dictionary;
  readonly query?: Dictionary;
  readonly body?: unknown;
  readonly headers?: HeadersGiven;
  readonly signal?: AbortSignal;
}

/** A request's target and body, checked just as the server will check them. */
function writeRequest(
  endpoint: Endpoint,
  path: string,
  call: Call,
): [target: string, body: string | undefined] {
  const issues: Issue[] = [];
  const undeclared = (part: string): void =>
    void issues.push({
      code: "unknown_key",
      path: [part],
      message: `${endpoint.name} takes none`,
      action: "dropped",
    });

  const [filled, params] = fillPath(path, call.params ?? {}, issues);
  if (endpoint.params && !issues.length) {
    readPart("params", endpoint.params, params, issues, Object.values(params));
  }

  const given = call.query ?? {};
  const search = toQuery(endpoint.query ? trimQuery(endpoint.query, given) : given, endpoint.query);
  const query = search.toString();
  if (endpoint.query) readQuery(endpoint.query, search, issues);
  else if (query) undeclared("query");

  const body = endpoint.requestBody && toWire(endpoint.requestBody, call.body, true);
  if (endpoint.requestBody) readPart("body", endpoint.requestBody, readBody(body), issues);
  else if (call.body !== undefined) undeclared("body");

  if (issues.length) throw new ResolveError(issues);
  return [filled + (query && "?" + query), body];
}

async function readResponse(
  endpoint: Endpoint,
  response: Response,
  onIssues: HttpClientOptions["onIssues"],
): Promise<unknown> {
  const { status, headers } = response;
  const { wrapper, bytes, isPage } = await download(response);
  const failure = (
    reason: HttpError["reason"],
    cause: string,
    issues: readonly Issue[] = [],
  ): HttpError => {
    const body = wrapper.error
      ? bytes && textOf(bytes, headers.get("content-type"))
      : wrapper.native();
    return new HttpError(`${endpoint.name} answered ${status}${cause}`, {
      reason,
      status,
      headers,
      body,
      issues,
    });
  };

  const page = isPage ? " with an HTML page" : "";
  if (!response.ok) throw failure("status", page);
  if (!endpoint.responseBody) {
    // A login page, or a proxy's, means that the request never reached the route.
    if (isPage) throw failure("json", `${page}, and the contract expects no body`);
    return undefined;
  }
  const { success, result, issues } = engineOf(endpoint.responseBody).outcome(wrapper);
  if (success) return result;
  // With nothing to mend, even `onIssues` does not turn a stand-in into an answer.
  if (wrapper.error) throw failure("json", `: ${wrapper.error}`, issues);
  if (!bytes?.length) throw failure("empty", " with no body, and the contract expects one", issues);
  if (!onIssues || result === FAIL) throw new ResolveError(issues);
  onIssues(issues, { route: endpoint.name, status });
  return result;
}

/**
 * A client for a contract, on `fetch`. A request that breaks the contract is refused before it is
 * sent; a response that does rejects with a `ResolveError`, unless `onIssues` takes it.
 *
 * @example await createHttpClient(schema, { baseURL }).get("/greet/:name", { params: { name } })
 */
export function createHttpClient<S extends object>(
  schema: S,
  options: HttpClientOptions,
): HttpClient<S> {
  const base = String(options.baseURL ?? "?").replace(/\/$/, "");
  if (/[?#]/.test(base)) {
    throw new TypeError("createHttpClient: expected a baseURL without a query or a fragment");
  }

  async function send(method: string, path: string, call: Call = {}): Promise<unknown> {
    const endpoint = endpointOf(schema as HttpSchema, method, path);
    const [target, body] = writeRequest(endpoint, path, call);
    const headers = new Headers({
      accept: "application/json",
      ...(body && { "content-type": "application/json" }),
    });
    const shared =
      typeof options.headers === "function" ? await options.headers() : options.headers;
    for (const given of [shared, call.headers]) {
      new Headers(given).forEach((value, name) => headers.set(name, value));
    }
    const init = { method: method.toUpperCase(), headers, body, signal: call.signal };
    return readResponse(
      endpoint,
      await (options.fetch ?? fetch)(base + target, init),
      options.onIssues,
    );
  }

  const calls = METHODS.map((method) => [
    method,
    (path: string, call?: Call) => send(method, path, call),
  ]);
  return Object.fromEntries(calls) as HttpClient<S>;
}
