// Holds one handler to one route of a contract.
import type { NextFunction, Request, RequestHandler, Response } from "express";
import type { Issue } from "../../../base/core/issue.js";
import { isIndex } from "../../../base/core/keys.js";
import { quote } from "../../../base/core/text.js";
import { isObject } from "../../../base/core/values.js";
import { lineOf } from "../../../base/issues/phrases.js";
import type { Endpoint } from "../contract/contract.js";
import { readRequest } from "./request.js";
import { guardResponse } from "./response.js";
import { shadow } from "./shadow.js";
import { Refusal } from "./upload.js";

/** The options of a contract's server side. */
export interface ServerOptions {
  /** The largest request body, in bytes. By default 1 MiB, or the limit of an earlier parser. */
  readonly limit?: number;
  /** Told why a response became a 500. By default the messages go to `console.error`. */
  readonly onIssues?: (issues: readonly Issue[], context: { readonly route: string }) => void;
}

export type Handler = (request: Request, response: Response, next: NextFunction) => unknown;

/** The route of the contract that a request is for. */
export interface Match {
  readonly endpoint: Endpoint;
  /** Path parameters that Express knows by other names, or not at all. */
  readonly params?: object;
}

/** The option of a route that only a client can follow, if it has one. */
export function unservedIn({
  bodyFormat,
  responseFormat,
  baseURL,
  template,
}: Endpoint): string | undefined {
  if (bodyFormat === "multipart" || bodyFormat === "raw") return `bodyFormat "${bodyFormat}"`;
  if (responseFormat && responseFormat !== "json") return `responseFormat "${responseFormat}"`;
  if (baseURL !== undefined) return "baseURL";
  return template.query && "a fixed query in the path";
}

/** A route that is being added to a server. It throws if the server could not hold it. */
export function served(endpoint: Endpoint): Endpoint {
  const option = unservedIn(endpoint);
  if (!option) return endpoint;
  throw new TypeError(
    `route ${quote(endpoint.name)}: the Express side does not support ${option}; add this route to a plain router`,
  );
}

const logIssues: NonNullable<ServerOptions["onIssues"]> = (issues, { route }) =>
  console.error(`${route}: the response breaks the contract: ${issues.map(lineOf).join("; ")}`);

// Express would take a missing error, or "route", for something other than an error.
const asError = (thrown: unknown): object =>
  isObject(thrown) ? thrown : new Error(`the handler threw ${String(thrown)}`);

/** A handler whose rejection reaches the error handlers on Express 4 too. */
export const catching =
  (handler: Handler): RequestHandler =>
  (request, response, next) => {
    const run = async (): Promise<void> => void (await handler(request, response, next));
    run().catch((error: unknown) => next(asError(error)));
  };

/** Runs a handler, and undoes what was set up for it before the request moves on. */
const undoing =
  (undo: readonly (() => void)[], handler: Handler): Handler =>
  (request, response, next) =>
    catching(handler)(request, response, (signal?: unknown) => {
      for (const step of undo) step();
      next(signal);
    });

// The route that a response is held to, or a request resolved by. A handler may call another for
// the same route, and doing either twice would read the resolved form as the wire form.
const held = new WeakMap<Request | Response, Endpoint>();

function claim(message: Request | Response, endpoint: Endpoint): () => void {
  held.set(message, endpoint);
  return () => void held.delete(message);
}

/** A handler whose 2xx bodies are held to a route. */
export const holdingResponse =
  (endpoint: Endpoint, handler: Handler, { onIssues = logIssues }: ServerOptions): Handler =>
  (request, response, next) => {
    if (held.get(response) === endpoint) return handler(request, response, next);
    const unguard = guardResponse(endpoint, response, (issues) =>
      onIssues(issues, { route: endpoint.name }),
    );
    return undoing([unguard, claim(response, endpoint)], handler)(request, response, next);
  };

/** A request's parameters, without the numbered groups of a pattern that we gave Express. */
export function namedParams(
  { params: given }: Request,
  { endpoint, params }: Match,
): Request["params"] {
  const isNamed = ([name]: [string, unknown]): boolean =>
    endpoint.template.isPlain || !isIndex(name);
  const named = Object.fromEntries(Object.entries(given).filter(isNamed));
  return params ? ({ ...named, ...params } as Request["params"]) : given;
}

/** A handler that gets a resolved request, and whose 2xx bodies are held to the route. */
export const enforcing =
  (match: Match, handler: Handler, options: ServerOptions): Handler =>
  async (request, response, next) => {
    const { endpoint } = match;
    const guarded = holdingResponse(endpoint, handler, options);
    if (held.get(request) === endpoint) return guarded(request, response, next);
    const given = namedParams(request, match);
    const parts = await readRequest(endpoint, request, given, options.limit);
    if (parts instanceof Refusal) {
      const { status, issues } = parts;
      return void response.status(status).json({ error: issues.map(lineOf), issues });
    }
    const undo = Object.entries(parts).map(([name, value]) => show(request, name, value));
    return undoing([...undo, claim(request, endpoint)], guarded)(request, response, next);
  };

/** Puts a resolved part on a request. In Express 5, `query` is a getter. */
function show(request: Request, name: string, value: unknown): () => void {
  const before: unknown = Reflect.get(request, name);
  shadow(request, name, value);
  return () => void shadow(request, name, before);
}
