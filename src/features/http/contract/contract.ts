import type { Issue } from "../../../base/core/issue.js";
import type { Key } from "../../../base/core/keys.js";
import { quote } from "../../../base/core/text.js";
import { readRoot } from "../../../resolver/engine/engine.js";
import { isResolver, nodeOf } from "../../../resolver/engine/node/node.js";
import type { Node } from "../../../resolver/engine/node/structure.js";
import { Run } from "../../../resolver/engine/run/run.js";
import type { Shape } from "../../../resolver/kinds/object-types.js";
import { object } from "../../../resolver/kinds/object.js";
import type { Resolver } from "../../../resolver/resolver.js";
import { parseTemplate, type Template } from "./template.js";
import type { HttpSchema, Route, RouteName } from "./types.js";

export const METHODS = ["get", "post", "put", "patch", "delete"] as const;

/** A route made ready for use. */
export interface Endpoint extends Pick<Route, "bodyFormat" | "responseFormat" | "queryStyle"> {
  /** Method and path, as the contract writes them. */
  readonly name: string;
  readonly method: string;
  readonly path: string;
  readonly template: Template;
  readonly baseURL: string | undefined;
  readonly params: Node | undefined;
  readonly query: Node | undefined;
  readonly headers: Node | undefined;
  readonly requestBody: Node | undefined;
  readonly responseBody: Node | undefined;
  /** The bodies of `responses` and of `errors`, by their keys. */
  readonly responses: ReadonlyMap<string, Node>;
  readonly errors: ReadonlyMap<string, Node>;
}

export const CHOICES = {
  bodyFormat: ["json", "form", "multipart", "raw"],
  responseFormat: ["json", "text", "raw"],
  queryStyle: ["repeat", "brackets", "comma"],
} as const;

const OPTIONS = [
  ...["params", "query", "headers", "requestBody", "responseBody", "responses", "errors"],
  ...Object.keys(CHOICES),
  "baseURL",
];

/** A base URL without its last slash; undefined if a path cannot be appended to it. */
export function asBase(given: string | URL | undefined): string | undefined {
  const base = String(given ?? "?").replace(/\/$/, "");
  return /[?#]/.test(base) ? undefined : base;
}

/** What is wrong with a route's options, if anything. */
function complaint(method: string, route: Route): string | undefined {
  const unknown = Object.keys(route).find((key) => !OPTIONS.includes(key));
  if (unknown !== undefined) return `${quote(unknown)} is not ${OPTIONS.join(", ")}`;
  for (const [name, choices] of Object.entries<readonly unknown[]>(CHOICES)) {
    const given = route[name as keyof typeof CHOICES];
    if (given !== undefined && !choices.includes(given)) {
      return `${name} must be ${choices.join(" or ")}`;
    }
  }
  const { requestBody, bodyFormat, responseBody, responses, errors, baseURL } = route;
  if (/GET|HEAD/.test(method) && (requestBody ?? bodyFormat)) {
    return `a ${method} has no requestBody`;
  }
  if (method === "HEAD" && (responseBody ?? responses ?? errors)) {
    return "the response to a HEAD has no body";
  }
  if (route.responseFormat === "raw" && (responseBody ?? responses)) {
    return 'responseFormat "raw" leaves the body unread, so it takes no responseBody';
  }
  if (Object.keys(responses ?? {}).some((key) => !/^2\d\d$/.test(key))) {
    return "a key of responses must be a status from 200 to 299";
  }
  if (Object.keys(errors ?? {}).some((key) => !/^([345](\d\d|XX)|default)$/.test(key))) {
    return 'a key of errors must be a status from 300 to 599, a range such as "4XX", or "default"';
  }
  const isBadBase = baseURL !== undefined && asBase(baseURL) === undefined;
  return isBadBase ? "expected a baseURL without a query or a fragment" : undefined;
}

/** A URL, a header and a form hold only text, so their resolvers are always lenient. */
const fromText = (given: Route["params"]): Node | undefined =>
  given && nodeOf(((isResolver(given) ? given : object(given as Shape)) as Resolver).lenient());

function prepare(name: string, route: Route): Endpoint {
  const [, method, path] = /^(GET|HEAD|POST|PUT|PATCH|DELETE) (\/.*)$/.exec(name) ?? [];
  const refuse = (cause: string): never => {
    throw new TypeError(`route ${quote(name)}: ${cause}`);
  };
  if (!method || !path) {
    return refuse(
      'expected GET, POST, PUT, PATCH, DELETE or HEAD and a path, such as "GET /users/:id"',
    );
  }
  const template = parseTemplate(path);
  if (typeof template === "string") return refuse(template);
  const wrong = complaint(method, route);
  if (wrong) refuse(wrong);

  const { requestBody, responseBody, bodyFormat, responseFormat, queryStyle } = route;
  const body = requestBody && nodeOf(requestBody, `${name} requestBody`);
  const byStatus = (part: "responses" | "errors"): Map<string, Node> =>
    new Map(
      Object.entries(route[part] ?? {}).map(([key, given]) => [
        key,
        nodeOf(given, `${name} ${part}.${key}`),
      ]),
    );
  return {
    name,
    method,
    path,
    template,
    bodyFormat,
    responseFormat,
    queryStyle,
    baseURL: asBase(route.baseURL),
    params: fromText(route.params),
    query: fromText(route.query),
    headers: fromText(route.headers),
    requestBody: bodyFormat === "form" || bodyFormat === "multipart" ? fromText(requestBody) : body,
    responseBody: responseBody && nodeOf(responseBody, `${name} responseBody`),
    responses: byStatus("responses"),
    errors: byStatus("errors"),
  };
}

export const isSuccess = (status: number): boolean => status >= 200 && status < 300;

/** The resolver that a route has for the body of a status. */
export const bodyFor = (endpoint: Endpoint, status: number): Node | undefined =>
  isSuccess(status)
    ? (endpoint.responses.get(`${status}`) ?? endpoint.responseBody)
    : (endpoint.errors.get(`${status}`) ??
      endpoint.errors.get(`${Math.floor(status / 100)}XX`) ??
      endpoint.errors.get("default"));

/** Whether a route lists its 2xx statuses, and has no body for this one. */
export const isUnlisted = (endpoint: Endpoint, status: number): boolean =>
  isSuccess(status) && endpoint.responses.size > 0 && !bodyFor(endpoint, status);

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

export type PartName = "params" | "query" | "headers" | "body";

/** An issue about a part of a request, which is then not sent or not taken. */
export const refusal = (code: Issue["code"], message: string, ...path: Key[]): Issue => ({
  code,
  path,
  message,
  action: "dropped",
});

/**
 * Resolves one part of a request, and adds its issues to a list, under the part's name. `texts` are
 * the values that the URL holds for it.
 */
export function readPart(
  part: PartName,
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
  routes: S & { readonly [K in Exclude<keyof S, RouteName>]: never },
): S {
  const schema = Object.freeze({ ...routes });
  endpointsOf(schema);
  return schema;
}

export const unlisted = (status: number): Issue =>
  refusal("type", `the contract has no response ${status}`);
