import express, {
  type NextFunction,
  type Request,
  type RequestHandler,
  type Response,
  type Router,
} from "express";
import type { Issue } from "../core/issue.js";
import { isObject } from "../core/values.js";
import { lineOf } from "../run/phrases.js";
import { type Endpoint, endpointOf, METHODS } from "./contract.js";
import { readRequest, Refusal } from "./request.js";
import { guardResponse } from "./response.js";
import type { HttpSchema, Method, ParamsOf, PartOf, PathsOf, RouteOf } from "./types.js";

/** The options of a contract's server side. */
export interface ServerOptions {
  /** The largest request body, in bytes. 1 MiB by default. */
  readonly limit?: number;
  /** Told why a response became a 500. By default the messages go to `console.error`. */
  readonly onIssues?: (issues: readonly Issue[], context: { readonly route: string }) => void;
}

/** A request whose parts are resolved. */
export type TypedRequest<R, Path extends string> = Omit<Request, "params" | "query" | "body"> & {
  params: ParamsOf<R, Path, "output", string>;
  query: PartOf<R, "query", "output", Request["query"]>;
  body: PartOf<R, "requestBody", "output">;
};

type Send<Body> = (
  ...body: undefined extends Body ? [body?: Body] : [body: Body]
) => TypedResponse<Body>;

/** A response that takes only the contract's body, until it is given a status other than 2xx. */
export interface TypedResponse<Body> extends Omit<
  Response<Body>,
  "send" | "json" | "jsonp" | "status"
> {
  send: Send<Body>;
  json: Send<Body>;
  status<Code extends number>(
    code: Code,
  ): `${Code}` extends `2${string}` ? TypedResponse<Body> : Response;
}

/** A handler for one route of a contract. It may be async. */
export type TypedHandler<S, M extends string, Path extends string> = (
  request: TypedRequest<RouteOf<S, M, Path>, Path>,
  response: TypedResponse<PartOf<RouteOf<S, M, Path>, "responseBody", "input">>,
  next: NextFunction,
) => unknown;

/** A router whose five methods take only the contract's paths. Mount it with `app.use`. */
export type TypedRouter<S> = RequestHandler &
  Omit<Router, (typeof METHODS)[number]> & {
    readonly [M in (typeof METHODS)[number]]: <Path extends PathsOf<S, M>>(
      path: Path,
      ...handlers: [...RequestHandler[], TypedHandler<S, M, Path>]
    ) => TypedRouter<S>;
  };

const logIssues: ServerOptions["onIssues"] = (issues, { route }) =>
  console.error(`${route}: the response breaks the contract: ${issues.map(lineOf).join("; ")}`);

// Express would take a missing error, or "route", for something other than an error.
const asError = (thrown: unknown): object =>
  isObject(thrown) ? thrown : new Error(`the handler threw ${String(thrown)}`);

/** Middleware whose rejection reaches the error handlers on Express 4 too. */
const catching =
  (middleware: RequestHandler): RequestHandler =>
  (request, response, next) =>
    void Promise.resolve(middleware(request, response, next)).catch((error: unknown) =>
      next(asError(error)),
    );

// The handlers that already enforce a route, which must not resolve its request twice.
const enforcing = new WeakSet<object>();

function enforce(
  endpoint: Endpoint,
  handler: (...args: Parameters<RequestHandler>) => unknown,
  options: ServerOptions,
): RequestHandler {
  const { limit = 2 ** 20, onIssues = logIssues } = options;

  const enforced: RequestHandler = (request, response, next) => {
    let release: (() => void) | undefined;
    const leave = (signal?: unknown): void => {
      release?.();
      next(signal);
    };
    const handle = async (): Promise<void> => {
      const parts = await readRequest(endpoint, request, limit);
      if (parts instanceof Refusal) {
        response
          .status(parts.status)
          .json({ error: parts.issues.map(lineOf), issues: parts.issues });
        return;
      }
      const { params, query, body } = request as { params: unknown; query: unknown; body: unknown };
      // In Express 5, `query` is a getter.
      const show = (shown: object): void => {
        for (const [name, value] of Object.entries(shown) as [string, unknown][]) {
          Object.defineProperty(request, name, {
            value,
            writable: true,
            enumerable: true,
            configurable: true,
          });
        }
      };
      show(parts);
      const unguard = guardResponse(endpoint, response, (issues) =>
        onIssues?.(issues, { route: endpoint.name }),
      );
      release = () => (unguard(), show({ params, query, body }));
      await handler(request, response, leave);
    };
    handle().catch((error: unknown) => leave(asError(error)));
  };
  enforcing.add(enforced);
  return enforced;
}

/**
 * A handler that enforces one route of a contract, for any router. A bad request is a 400 with
 * its issues; a 2xx body is trimmed of undeclared keys, and is a 500 if it breaks the contract.
 */
export function createRequestHandler<
  S extends object,
  M extends Method | Lowercase<Method>,
  Path extends PathsOf<S, M>,
>(
  schema: S,
  method: M,
  path: Path,
  handler: TypedHandler<S, M, Path>,
  options: ServerOptions = {},
): RequestHandler {
  return enforce(
    endpointOf(schema as HttpSchema, method, path),
    handler as unknown as RequestHandler,
    options,
  );
}

/**
 * A router, new or given, whose routes enforce a contract as `createRequestHandler` does. Handlers
 * before a route's last are plain middleware, and run before the request is resolved.
 */
export function decorateExpressRouter<S extends object>(
  options: { readonly schema: S; readonly router?: Router } & ServerOptions,
): TypedRouter<S> {
  const { schema, router = express.Router() } = options;
  for (const method of METHODS) {
    const register = router[method].bind(router) as (
      path: string,
      ...handlers: RequestHandler[]
    ) => Router;
    const typed = (path: string, ...given: RequestHandler[]): Router => {
      const endpoint = endpointOf(schema as HttpSchema, method, path);
      const handlers = given.flat();
      const last = handlers.pop();
      if (typeof last !== "function") throw new TypeError(`${endpoint.name}: expected a handler`);
      return register(
        path,
        ...handlers.map(catching),
        enforcing.has(last) ? last : enforce(endpoint, last, options),
      );
    };
    Object.assign(router, { [method]: typed });
  }
  return router;
}
