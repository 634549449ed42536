// Which route of a contract a request is for, when Express took it by a list or a pattern.
import type { Request } from "express";
import { safely } from "../core/keys.js";
import { once } from "../core/once.js";
import { type Endpoint, endpointsOf, PARAMETER } from "./contract.js";
import type { Match } from "./enforce.js";
import type { HttpSchema } from "./types.js";

/** How a router compares paths. */
export interface Matching {
  readonly caseSensitive?: boolean;
  readonly strict?: boolean;
}

export type Matcher = (request: Request) => Match | undefined;

const LITERAL_PATH = /^[\w/.~%@,=-]*$/;

const isLiteral = (path: unknown): path is string =>
  typeof path === "string" && LITERAL_PATH.test(path);

const namesIn = (path: string): string[] =>
  [...path.matchAll(PARAMETER)].map(([, name = ""]) => name);

function patternOf(path: string, { caseSensitive, strict }: Matching): RegExp {
  const source = path.replaceAll(".", "\\.").replace(PARAMETER, "([^/]+)");
  const whole = strict ? source : `${source.replace(/\/+$/, "")}/?`;
  return new RegExp(`^${whole}$`, caseSensitive ? "" : "i");
}

/** Express answers a HEAD with the handlers of a GET. */
const methodOf = ({ method }: Request): string => (method === "HEAD" ? "GET" : method);

function paramsOf({ path }: Endpoint, [, ...texts]: RegExpExecArray): object {
  const decoded = texts.map((text) => safely(() => decodeURIComponent(text)));
  return Object.fromEntries(namesIn(path).map((name, index) => [name, decoded[index]]));
}

/** A contract's routes, the more specific first. */
const rankedIn = /* @__PURE__ */ once((schema: HttpSchema) =>
  [...endpointsOf(schema).values()].sort((a, b) => namesIn(a.path).length - namesIn(b.path).length),
);

/** Finds a request's route among all of a contract's, for an Express route with the given paths. */
export function matcherFor(
  schema: HttpSchema,
  paths: readonly unknown[],
  matching: Matching,
): Matcher {
  const named = rankedIn(schema).filter(({ path }) => paths.includes(path));
  const literals = paths.filter(isLiteral).map((path) => patternOf(path, matching));
  const patternFor = once(({ path }: Endpoint) => patternOf(path, matching));

  return (request) => {
    const hasMethod = ({ method }: Endpoint): boolean => method === methodOf(request);
    const sole = paths.length === 1 && named.find(hasMethod);
    if (sole) return { endpoint: sole };
    // "/users/me" is a route of its own, and no case of "/users/:id".
    const isOwnRoute = literals.some((literal) => literal.test(request.path));
    for (const endpoint of [...named, ...rankedIn(schema)].filter(hasMethod)) {
      if (isOwnRoute && !isLiteral(endpoint.path)) continue;
      const found = patternFor(endpoint).exec(request.path);
      if (found) return { endpoint, params: paramsOf(endpoint, found) };
    }
    return undefined;
  };
}
