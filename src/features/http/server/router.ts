// Puts a contract between an Express router and the handlers that are added to it.
import type { ErrorRequestHandler, RequestHandler, Router } from "express";
import { type Endpoint, endpointOf, endpointsOf, METHODS } from "../contract/contract.js";
import { type Matching, patternOf } from "../contract/pattern.js";
import type { HttpSchema } from "../contract/types.js";
import {
  catching,
  enforcing,
  type Handler,
  holdingResponse,
  type Match,
  namedParams,
  served,
  type ServerOptions,
} from "./enforce.js";
import { type Matcher, matcherFor } from "./match.js";

/** The ways of adding a handler that a request for a contract's route can reach. */
const VERBS = [...METHODS, "head", "all"] as const;
type Verb = (typeof VERBS)[number];
type Adders = Record<Verb, (...given: unknown[]) => unknown>;

/** For each handler that enforces a route by itself, the same with a router's options behind its own. */
const standalone = new WeakMap<object, (defaults: ServerOptions) => RequestHandler>();

/** A handler that enforces one route, on any router. */
export function createHandler(
  endpoint: Endpoint,
  handler: Handler,
  options: ServerOptions,
): RequestHandler {
  const created = catching(enforcing({ endpoint: served(endpoint) }, handler, options));
  standalone.set(created, (defaults) => {
    const { limit = defaults.limit, onIssues = defaults.onIssues } = options;
    return createHandler(endpoint, handler, { limit, onIssues });
  });
  return created;
}

// Express tells the kinds of handler apart by counting their parameters.
const takesError = (handler: Handler): boolean => handler.length > 3;
const cannotPassOn = (handler: Handler): boolean => handler.length === 2;

const flatten = (given: unknown): unknown[] => [given].flat(Infinity);

function handlersIn(given: unknown[], name: string): Handler[] {
  const handlers = flatten(given);
  if (handlers.length && handlers.every((one) => typeof one === "function")) {
    return handlers as Handler[];
  }
  throw new TypeError(`${name}: expected a handler`);
}

/** A handler that is held by `hold` for the requests that are for a route of the contract. */
const whenMatched = (match: Matcher, handler: Handler, hold: (found: Match) => Handler) =>
  catching((request, response, next) => {
    const found = match(request);
    return (found ? hold(found) : handler)(request, response, next);
  });

/** A handler that finds the parameters by name, where Express was given a pattern for the path. */
const withParams =
  (match: Matcher, handler: RequestHandler): RequestHandler =>
  (request, response, next) => {
    const found = match(request);
    if (found && !found.endpoint.template.isPlain) request.params = namedParams(request, found);
    return handler(request, response, next);
  };

function holdErrorHandler(
  match: Matcher,
  handler: ErrorRequestHandler,
  options: ServerOptions,
): ErrorRequestHandler {
  return (error, request, response, next) => {
    const told: Handler = (...rest) => handler(error, ...rest);
    const hold = ({ endpoint }: Match): Handler => holdingResponse(endpoint, told, options);
    void whenMatched(match, told, hold)(request, response, next);
  };
}

/** Makes the function that turns the handlers of one call into those that Express gets. */
function createHolder(schema: HttpSchema, matching: Matching, options: ServerOptions) {
  /** The last handler that was added for each method and path. */
  const latest = new Map<string, object>();

  return (verb: Verb, path: unknown, given: unknown[]): unknown[] => {
    const handlers = handlersIn(given, `${verb.toUpperCase()} ${String(path)}`);
    const paths = flatten(path);
    for (const endpoint of endpointsOf(schema).values()) {
      const hasMethod = verb === "all" || verb.toUpperCase() === endpoint.method;
      if (hasMethod && paths.includes(endpoint.path)) served(endpoint);
    }
    const match = matcherFor(schema, paths, matching, verb);
    const last = handlers.map(takesError).lastIndexOf(false);
    if (last >= 0) {
      for (const method of verb === "all" ? METHODS : [verb]) {
        for (const one of paths) latest.set(`${method.toUpperCase()} ${String(one)}`, handlers);
      }
    }

    // What `all` adds is often middleware, such as a login check, which needs the request as it came.
    const answers = (handler: Handler, { name, path: named }: Endpoint): boolean =>
      verb !== "all" ||
      (paths.includes(named) && (cannotPassOn(handler) || latest.get(name) === handlers));

    return handlers.map((handler, index) => {
      if (takesError(handler)) {
        return holdErrorHandler(match, handler as unknown as ErrorRequestHandler, options);
      }
      const own = standalone.get(handler);
      if (own) return withParams(match, own(options));
      if (index !== last) return withParams(match, catching(handler));
      return whenMatched(match, handler, (found) =>
        answers(handler, found.endpoint)
          ? enforcing(found, handler, options)
          : holdingResponse(found.endpoint, handler, options),
      );
    });
  };
}

/** Holds to a contract each route that is added to a router from now on. */
export function decorate(router: Router, schema: HttpSchema, options: ServerOptions): void {
  const hold = createHolder(schema, router as Matching, options);
  const adders = router as unknown as Adders;
  const endpoints = [...endpointsOf(schema).values()];
  /** A path of the contract that Express would misread, as a pattern. */
  function forExpress(path: unknown): unknown {
    if (Array.isArray(path)) return path.map(forExpress);
    const { template } = endpoints.find((endpoint) => endpoint.path === path) ?? {};
    return template && !template.isPlain ? patternOf(template, router as Matching) : path;
  }
  // A router's methods call its `route`, with handlers that are held by then.
  let isAdding = false;

  for (const verb of VERBS) {
    const add = adders[verb].bind(router);
    adders[verb] = (path, ...given) => {
      // An app's `get` also reads its settings.
      if (verb === "get" && !given.length && "set" in router) return add(path);
      if (verb !== "all" && verb !== "head") {
        for (const one of flatten(path)) endpointOf(schema, verb, one as string);
      }
      const handlers = hold(verb, path, given);
      isAdding = true;
      try {
        return add(forExpress(path), ...handlers);
      } finally {
        isAdding = false;
      }
    };
  }

  const createRoute = router.route.bind(router);
  router.route = (path: string) => {
    const route = createRoute(forExpress(path) as string);
    if (isAdding) return route;
    const chain = route as unknown as Adders;
    for (const verb of VERBS) {
      const add = chain[verb].bind(route);
      // Express 4 takes an empty list, and Express 5 says that it does not.
      chain[verb] = (...given) => add(...(flatten(given).length ? hold(verb, path, given) : given));
    }
    return route;
  };
}
