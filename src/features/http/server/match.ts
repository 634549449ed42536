// Which route of a contract a request is for, when Express took it by a list or a pattern.
import type { Request } from "express";
import { safely } from "../../../base/core/keys.js";
import { once } from "../../../base/core/once.js";
import { type Endpoint, endpointsOf } from "../contract/contract.js";
import { type Matching, patternOf, ranked } from "../contract/pattern.js";
import { namesIn, parseTemplate, type Template } from "../contract/template.js";
import type { HttpSchema } from "../contract/types.js";
import { type Match, unservedIn } from "./enforce.js";

export type Matcher = (request: Request) => Match | undefined;

const LITERAL_PATH = /^[\w/.~%@,=-]*$/;

const isLiteral = (path: unknown): path is string =>
  typeof path === "string" && LITERAL_PATH.test(path);

const namesOf = ({ template }: Endpoint): string[] => namesIn(template.segments.flat());

function paramsOf(endpoint: Endpoint, [, ...texts]: RegExpExecArray): object {
  const decoded = texts.map((text) => safely(() => decodeURIComponent(text)));
  return Object.fromEntries(namesOf(endpoint).map((name, index) => [name, decoded[index]]));
}

/** The routes of a contract that a server can hold. */
const rankedIn = /* @__PURE__ */ once((schema: HttpSchema) =>
  ranked([...endpointsOf(schema).values()].filter((endpoint) => !unservedIn(endpoint))),
);

/** Finds a request's route among all of a contract's, for an Express route with the given paths. */
export function matcherFor(
  schema: HttpSchema,
  paths: readonly unknown[],
  matching: Matching,
  verb: string,
): Matcher {
  const named = rankedIn(schema).filter(({ path }) => paths.includes(path));
  const literals = paths
    .filter(isLiteral)
    .map((path) => patternOf(parseTemplate(path) as Template, matching));
  const patternFor = once(({ template }: Endpoint) => patternOf(template, matching));

  return (request) => {
    // Express answers a HEAD with the handlers of a GET.
    const hasMethod = ({ method }: Endpoint): boolean =>
      request.method === "HEAD"
        ? method === "GET" || (method === "HEAD" && verb !== "get")
        : method === request.method;
    const sole = paths.length === 1 && named.find(hasMethod);
    if (sole && sole.template.isPlain) return { endpoint: sole };
    // "/users/me" is a route of its own, and no case of "/users/:id".
    const isOwnRoute = literals.some((literal) => literal.test(request.path));
    for (const endpoint of [...named, ...rankedIn(schema)].filter(hasMethod)) {
      if (isOwnRoute && namesOf(endpoint).length) continue;
      const found = patternFor(endpoint).exec(request.path);
      if (found) return { endpoint, params: paramsOf(endpoint, found) };
    }
    return undefined;
  };
}
