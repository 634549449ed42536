import type { Issue } from "../core/issue.js";
import { quote } from "../core/text.js";
import { readRoot } from "../engine/engine.js";
import { object } from "../kinds/object.js";
import type { Shape } from "../kinds/object-types.js";
import { isResolver, nodeOf } from "../node/node.js";
import type { Node } from "../node/structure.js";
import type { Resolver } from "../resolver/resolver.js";
import { Run } from "../run/run.js";
import type { HttpSchema, Method, Route } from "./types.js";

export const METHODS = ["get", "post", "put", "patch", "delete"] as const;
export const PARAMETER = /:(\w+)/g;

/** A route made ready for use. */
export interface Endpoint {
  /** Method and path, as the contract writes them. */
  readonly name: string;
  readonly method: string;
  readonly path: string;
  readonly params: Node | undefined;
  readonly query: Node | undefined;
  readonly requestBody: Node | undefined;
  readonly responseBody: Node | undefined;
}

// A segment is text, or one parameter with text around it that no router takes for syntax.
const SEGMENT = /^([\w.~%@,=-]*|[\w.~@-]*:[A-Za-z_]\w*([.-][\w.~-]*)?)$/;

function prepare(name: string, route: Route): Endpoint {
  const [, method, path] = /^(GET|POST|PUT|PATCH|DELETE) (\/.*)$/.exec(name) ?? [];
  const refuse = (cause: string): never => {
    throw new TypeError(`route ${quote(name)}: ${cause}`);
  };
  if (!method || !path) {
    return refuse('expected GET, POST, PUT, PATCH or DELETE and a path, such as "GET /users/:id"');
  }
  if (!path.split("/").every((segment) => SEGMENT.test(segment))) {
    refuse("a path segment must be plain text with at most one :parameter");
  }
  const { params, query, requestBody, responseBody, ...others } = route;
  for (const key of Object.keys(others)) {
    refuse(`${quote(key)} is not params, query, requestBody or responseBody`);
  }
  if (method === "GET" && requestBody) refuse("a GET has no requestBody");

  // A URL holds only text, so these two are always lenient.
  const fromText = (given: Route["params"]): Node | undefined =>
    given && nodeOf(((isResolver(given) ? given : object(given as Shape)) as Resolver).lenient());
  return {
    name,
    method,
    path,
    params: fromText(params),
    query: fromText(query),
    requestBody: requestBody && nodeOf(requestBody, `${name} requestBody`),
    responseBody: responseBody && nodeOf(responseBody, `${name} responseBody`),
  };
}

const prepared = new WeakMap<HttpSchema, Map<string, Endpoint>>();

/** A contract's routes, by name. */
export function endpointsOf(schema: HttpSchema): Map<string, Endpoint> {
  let endpoints = prepared.get(schema);
  if (!endpoints) {
    endpoints = new Map(
      Object.entries(schema).map(([name, route]) => [name, prepare(name, route)]),
    );
    prepared.set(schema, endpoints);
  }
  return endpoints;
}

/** A contract's route. One that it lacks is a mistake in the caller's code, and throws. */
export function endpointOf(schema: HttpSchema, method: string, path: string): Endpoint {
  const name = `${method.toUpperCase()} ${String(path)}`;
  const endpoint = endpointsOf(schema).get(name);
  if (endpoint) return endpoint;
  throw new TypeError(`the contract has no route ${quote(name)}`);
}

/**
 * Resolves one part of a request, and adds its issues to a list, under the part's name. `texts` are
 * the values that the URL holds for it.
 */
export function readPart(
  part: "params" | "query" | "body",
  node: Node,
  input: unknown,
  issues: Issue[],
  texts: Iterable<unknown> = [],
): unknown {
  const run = new Run();
  run.noteForm(texts);
  const result = readRoot(node, input, run);
  for (const issue of run.close()) issues.push({ ...issue, path: [part, ...issue.path] });
  return result;
}

/**
 * One contract for a client and a server. Path parameters are typed from the route, and `params`
 * and `query` are read leniently.
 *
 * @example createHttpSchema({ "POST /sum": { requestBody: array(number()), responseBody: number() } })
 */
export function createHttpSchema<const S extends Record<keyof S, Route>>(
  routes: S & { readonly [K in Exclude<keyof S, `${Method} /${string}`>]: never },
): S {
  const schema = Object.freeze({ ...routes });
  endpointsOf(schema);
  return schema;
}
