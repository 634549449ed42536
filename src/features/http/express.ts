import express, {
  type ErrorRequestHandler,
  type NextFunction,
  type Request,
  type RequestHandler,
  type Response,
  type Router,
} from "express";
import { endpointOf, type METHODS } from "./contract/contract.js";
import type {
  HttpSchema,
  Method,
  ParamsOf,
  PartOf,
  PathsOf,
  RouteOf,
  SuccessOf,
} from "./contract/types.js";
import type { Handler, ServerOptions } from "./server/enforce.js";
import { createHandler, decorate } from "./server/router.js";

export type { ServerOptions };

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
  response: TypedResponse<SuccessOf<RouteOf<S, M, Path>, "input">>,
  next: NextFunction,
) => unknown;

type OneOrMany<T> = T | readonly T[];
type Middleware = OneOrMany<RequestHandler>;
type PlainHandlers = RequestHandler | ErrorRequestHandler | readonly PlainHandlers[];

/** Adds a route: with a typed handler, with an error handler after it, or with ready-made ones. */
interface AddRoute<S, M extends string> {
  <Path extends PathsOf<S, M>>(
    path: Path | readonly Path[],
    ...handlers: [...Middleware[], TypedHandler<S, M, Path>]
  ): TypedRouter<S>;
  <Path extends PathsOf<S, M>>(
    path: Path | readonly Path[],
    ...handlers: [...Middleware[], TypedHandler<S, M, Path>, OneOrMany<ErrorRequestHandler>]
  ): TypedRouter<S>;
  (
    path: OneOrMany<PathsOf<S, M>>,
    ...handlers: [PlainHandlers, ...PlainHandlers[]]
  ): TypedRouter<S>;
  // The plainest form goes last, where `Parameters` and error messages look.
  <Path extends PathsOf<S, M>>(
    path: Path,
    ...handlers: [...RequestHandler[], TypedHandler<S, M, Path>]
  ): TypedRouter<S>;
}

/** A router whose five methods take only the contract's paths. Mount it with `app.use`. */
export type TypedRouter<S> = RequestHandler &
  Omit<Router, (typeof METHODS)[number]> & {
    readonly [M in (typeof METHODS)[number]]: AddRoute<S, M>;
  };

/**
 * A handler that enforces one route of a contract, for any router. A bad request is a 400 with
 * its issues; a 2xx body is trimmed of undeclared keys, and is a 500 if it breaks the contract.
 */
export function createRequestHandler<
  S extends object,
  M extends Method | "HEAD" | Lowercase<Method | "HEAD">,
  Path extends PathsOf<S, M>,
>(
  schema: S,
  method: M,
  path: Path,
  handler: TypedHandler<S, M, Path>,
  options: ServerOptions = {},
): RequestHandler {
  return createHandler(
    endpointOf(schema as HttpSchema, method, path),
    handler as unknown as Handler,
    options,
  );
}

/**
 * A router, new or given, whose routes enforce a contract as `createRequestHandler` does. Handlers
 * before a route's last, error handlers aside, are plain middleware, and run before the request is
 * resolved.
 */
export function decorateExpressRouter<S extends object>(
  options: { readonly schema: S; readonly router?: Router } & ServerOptions,
): TypedRouter<S> {
  const { schema, router = express.Router() } = options;
  decorate(router, schema as HttpSchema, options);
  // Its methods now take what the contract says, which no type of Express's can tell.
  return router as unknown as TypedRouter<S>;
}
