// A contract from a recording alone.
import { isJSONType } from "../../features/http/contract/body.js";
import { isSuccess } from "../../features/http/contract/contract.js";
import { inferPlan } from "../infer/infer.js";
import { tally } from "../infer/scalars.js";
import { changeRoots, type PlannedModule, type PlannedRoute, responsesOf } from "../plan/module.js";
import { stem } from "../plan/names.js";
import { type Plan, UNKNOWN, withNote } from "../plan/plan.js";
import { shareEntities } from "./entities.js";
import type { Exchange } from "./har.js";
import { requestOf } from "./requests.js";
import { findRoutes, isCall, originOf } from "./routes.js";
import { Secrets } from "./secrets.js";

export interface TrafficPlan {
  readonly module: PlannedModule;
  /** Each with its number of requests, the busiest first. */
  readonly otherHosts: readonly (readonly [host: string, requests: number])[];
}

const NOT_SAVED = withNote(UNKNOWN, "The recording has no readable JSON for this body.");

function responsesIn(
  calls: readonly Exchange[],
  word: string,
  secrets: Secrets,
): Map<string, Plan> {
  const statuses = [...new Set(calls.map(({ status }) => status))].filter(
    (status) => status < 300 || (status >= 400 && status < 600),
  );
  const entries = statuses.map((status): [string, Plan] => {
    const own = calls.filter((call) => call.status === status);
    const bodies = own.flatMap(({ body }) => (body && !body.error ? [body] : []));
    if (!bodies.some((body) => body.exists())) {
      const isJSON = !bodies.length && own.some(({ type }) => isJSONType(type));
      return [`${status}`, isJSON ? NOT_SAVED : { kind: "undefined" }];
    }
    const samples = secrets.conceal(bodies);
    const isList = samples.every(Array.isArray);
    const name = isSuccess(status) ? (isList ? word : stem(word)) : "error";
    return [`${status}`, inferPlan(samples, [name])];
  });
  return new Map(entries.filter(([status, { kind }]) => status < "300" || kind !== "undefined"));
}

/** Undefined if the recording has no JSON call. `picks` chooses among the routes, by their names. */
export function planTraffic(
  exchanges: readonly Exchange[],
  picks?: (route: string) => boolean,
): TrafficPlan | undefined {
  const origin = originOf(exchanges.filter(isCall));
  if (origin === undefined) return undefined;
  const secrets = new Secrets(exchanges);
  const found = findRoutes(exchanges, origin, secrets);
  const routes = found.routes
    .filter(({ name }) => picks?.(name) ?? true)
    .map(({ name, calls, word, fixedKey }): PlannedRoute => {
      const responses = responsesIn(calls, word, secrets);
      // With no body declared, a success that was never recorded would be thrown away.
      if (![...responses.keys()].some((status) => status < "300")) {
        responses.set("2XX", withNote(UNKNOWN, "The recording has no success of this route."));
      }
      return { name, responses, ...requestOf(calls, stem(word), secrets, fixedKey) };
    });

  const module = { definitions: [], contract: { routes, baseURL: found.baseURL } };
  const bodies = responsesOf(module);
  const share = shareEntities(bodies);
  changeRoots(module, (plan) => (bodies.includes(plan) ? share(plan) : plan));
  const hosts = exchanges.filter(({ url }) => url.origin !== origin).map(({ url }) => url.host);
  return { module, otherHosts: tally(hosts) };
}
