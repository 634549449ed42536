// The routes that a recording's calls are for, where no description names them.
import { isJSONType } from "../../features/http/contract/body.js";
import { isSuccess } from "../../features/http/contract/contract.js";
import { tally } from "../infer/scalars.js";
import { claim, pascal, stem } from "../plan/names.js";
import { foldPaths, isPrefix, type Segment } from "./fold.js";
import type { Exchange } from "./har.js";
import { looksLikeId } from "./ids.js";
import type { Secrets } from "./secrets.js";

export interface FoundRoute {
  /** Such as `"GET /pets/{petId}"`. */
  readonly name: string;
  readonly calls: Exchange[];
  /** A word to name its shapes by. */
  readonly word: string;
  /** The key of its own query, if it has one. */
  readonly fixedKey?: string;
}

/** A script that serves a whole API is told by such a key what to do. */
const ACTION_KEY = /^(action|method|cmd|op|do|function|task|route)$/;

const holdsJSON = ({ body, type }: Exchange): boolean =>
  !!body?.exists() && (isJSONType(type) || /^(array|dictionary)$/.test(body.type));

/** A call whose answer is JSON, or one that changes something and has no answer. */
export function isCall(exchange: Exchange): boolean {
  const { method, status, type, body, url } = exchange;
  if (!/^(GET|POST|PUT|PATCH|DELETE)$/.test(method) || status < 200) return false;
  if (/(\.map|\.webmanifest|\/manifest\.json)$/.test(url.pathname)) return false;
  if (holdsJSON(exchange) || (isJSONType(type) && (!body || body.error))) return true;
  return method !== "GET" && isSuccess(status) && !body?.error && !body?.exists();
}

/** The origin with the most kinds of JSON call. A tracker may have more calls, but they are all alike. */
export function originOf(calls: readonly Exchange[]): string | undefined {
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
      ACTION_KEY.test(key) &&
      /^[A-Za-z][\w./]{0,40}$/.test(value) &&
      !value.split("/").some((part) => looksLikeId(part)),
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
    const wanted = (
      pascal(stem(segment.start.replace(/\(.*/, "") || (list ?? ""))) +
      (segment.isId ? "Id" : "Name")
    ).replace(/^./, (first) => first.toLowerCase());
    return `${segment.start}{${claim(wanted, names)}}${segment.ending}`;
  });
  return `/${texts.join("/")}`;
}

/** The routes of one origin, in the order of their paths. */
export function findRoutes(
  exchanges: readonly Exchange[],
  origin: string,
  secrets: Secrets,
): { baseURL: string; routes: FoundRoute[] } {
  const paths = foldPaths(
    exchanges.filter((each) => each.url.origin === origin && isCall(each)),
    secrets,
  );
  const length = prefixLength([...paths.values()]);
  const [first = []] = paths.values();

  const groups = new Map<string, FoundRoute>();
  for (const [call, segments] of paths) {
    const action = actionOf(call.url);
    const [fixedKey, verb] = action && !secrets.isIn(action[1]) ? action : [];
    const name = `${call.method} ${spell(segments.slice(length))}${verb ? `?${fixedKey}=${verb}` : ""}`;
    const last = segments.findLast((each) => each && typeof each === "string") as
      string | undefined;
    const group = groups.get(name) ?? {
      name,
      calls: [],
      word: verb ?? last?.replace(/\.(json|php)$/, "") ?? "root",
      fixedKey,
    };
    group.calls.push(call);
    groups.set(name, group);
  }
  const byPath = (name: string): string => name.replace(/^(\w+) (.*)/, "$2 $1");
  const baseURL = origin + (length ? spell(first.slice(0, length)) : "");
  const routes = [...groups.values()].sort((a, b) => (byPath(a.name) < byPath(b.name) ? -1 : 1));
  return { baseURL, routes };
}
