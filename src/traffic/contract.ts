// A contract from a recording alone.
import { viewOf } from "../core/view.js";
import { isJSONType } from "../http/body.js";
import { isSuccess } from "../http/contract.js";
import { inferPlan } from "../infer/infer.js";
import { tally } from "../infer/scalars.js";
import { changeRoots, type PlannedModule, type PlannedRoute, responsesOf } from "../plan/module.js";
import { pascal, stem } from "../plan/names.js";
import { type Plan, UNKNOWN, withNote } from "../plan/plan.js";
import { shareEntities } from "./entities.js";
import { foldPaths, isPrefix, type Segment } from "./fold.js";
import type { Exchange } from "./har.js";
import { looksLikeId } from "./ids.js";
import { requestOf } from "./requests.js";
import { Secrets } from "./secrets.js";

export interface TrafficPlan {
  readonly module: PlannedModule;
  /** Each with its number of requests, the busiest first. */
  readonly otherHosts: readonly (readonly [host: string, requests: number])[];
}

/** A script that serves a whole API is told by such a key what to do. */
const ACTION_KEY = /^(action|method|cmd|op|do|function|task)$/;
const NOT_SAVED = withNote(UNKNOWN, "The recording did not save this body.");

const holdsJSON = ({ body, type }: Exchange): boolean =>
  !!body?.exists() &&
  (isJSONType(type) || (/^(array|dictionary)$/.test(body.type) && !/script/.test(type)));

/** A call whose answer is JSON, or one that changes something and has no answer. */
function isCall(exchange: Exchange): boolean {
  const { method, status, type, body, url } = exchange;
  if (!/^(GET|POST|PUT|PATCH|DELETE)$/.test(method) || status < 200) return false;
  if (/(\.map|\.webmanifest|\/manifest\.json)$/.test(url.pathname)) return false;
  if (holdsJSON(exchange) || (isJSONType(type) && !body)) return true;
  return method !== "GET" && isSuccess(status) && !body?.error && !body?.exists();
}

/** The origin with the most kinds of JSON call. A tracker may have more calls, but they are all alike. */
function originOf(calls: readonly Exchange[]): string | undefined {
  const kinds = calls
    .filter((call) => holdsJSON(call) || isJSONType(call.type))
    .map(({ method, url }) => {
      const path = url.pathname.split("/").map((text) => (looksLikeId(text) ? "" : text));
      return [url.origin, method, path.join("/"), actionOf(url)?.join()].join(" ");
    });
  const scores = new Map(tally([...new Set(kinds)].map((kind) => kind.split(" ")[0])));
  const byCalls = tally(kinds.map((kind) => kind.split(" ")[0]));
  return byCalls.sort(([a], [b]) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0))[0]?.[0];
}

const actionOf = ({ searchParams }: URL): [key: string, value: string] | undefined =>
  [...searchParams].find(
    ([key, value]) =>
      ACTION_KEY.test(key) && /^[A-Za-z][\w.]{0,40}$/.test(value) && !looksLikeId(value),
  );

/** How many segments, at the start of every path, belong in the base URL. */
function prefixLength(paths: readonly Segment[][]): number {
  const [first = []] = paths;
  const isCommon = (text: Segment, at: number): boolean =>
    typeof text === "string" && paths.every((path) => path[at] === text && path.length > at + 1);
  const end = first.findIndex((text, at) => !isCommon(text, at));
  return (first.slice(0, end) as string[]).findLastIndex(isPrefix) + 1;
}

/** A path as a contract spells it. A parameter is named after the segment before it. */
function spell(segments: readonly Segment[]): string {
  const names = new Set<string>();
  const texts = segments.map((segment, at) => {
    if (typeof segment === "string") {
      return encodeURI(segment).replace(/[:*]/g, "\\$&").replace(/[?#/]/g, encodeURIComponent);
    }
    const list = segments
      .slice(0, at)
      .findLast((each) => typeof each === "string" && !isPrefix(each)) as string | undefined;
    const wanted = (pascal(stem(list ?? "")) + (segment.isId ? "Id" : "Name")).replace(
      /^./,
      (first) => first.toLowerCase(),
    );
    let name = wanted;
    for (let number = 2; names.has(name); number++) name = wanted + number;
    names.add(name);
    return `{${name}}${segment.ending}`;
  });
  return `/${texts.join("/")}`;
}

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
    const samples = bodies.map((body) =>
      secrets.conceal(body.native(), "", viewOf(body)?.digits(true)),
    );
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
  const paths = foldPaths(
    exchanges.filter((each) => each.url.origin === origin && isCall(each)),
    secrets,
  );
  const length = prefixLength([...paths.values()]);
  const [first = []] = paths.values();

  const groups = new Map<string, { calls: Exchange[]; word: string; fixedKey?: string }>();
  for (const [call, segments] of paths) {
    const action = actionOf(call.url);
    const [fixedKey, verb] = action && !secrets.isIn(action[1]) ? action : [];
    const name = `${call.method} ${spell(segments.slice(length))}${verb ? `?${fixedKey}=${verb}` : ""}`;
    const last = segments.findLast((each) => each && typeof each === "string") as
      string | undefined;
    const group = groups.get(name) ?? {
      calls: [],
      word: verb ?? last?.replace(/\.(json|php)$/, "") ?? "root",
      fixedKey,
    };
    group.calls.push(call);
    groups.set(name, group);
  }
  const byPath = (name: string): string => name.replace(/^(\w+) (.*)/, "$2 $1");
  const routes = [...groups]
    .filter(([name]) => picks?.(name) ?? true)
    .sort(([a], [b]) => (byPath(a) < byPath(b) ? -1 : 1))
    .map(([name, { calls, word, fixedKey }]): PlannedRoute => {
      const responses = responsesIn(calls, word, secrets);
      // With no body declared, a success that was never recorded would be thrown away.
      if (![...responses.keys()].some((status) => status < "300")) {
        responses.set("2XX", withNote(UNKNOWN, "The recording has no success of this route."));
      }
      return { name, responses, ...requestOf(calls, stem(word), secrets, fixedKey) };
    });

  const baseURL = origin + (length ? spell(first.slice(0, length)) : "");
  const module = { definitions: [], contract: { routes, baseURL } };
  const bodies = responsesOf(module);
  const share = shareEntities(bodies);
  changeRoots(module, (plan) => (bodies.includes(plan) ? share(plan) : plan));
  const hosts = exchanges.filter(({ url }) => url.origin !== origin).map(({ url }) => url.host);
  return { module, otherHosts: tally(hosts) };
}
