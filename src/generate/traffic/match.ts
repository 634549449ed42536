// Which route of a contract each request of a recording is for.
import { safely } from "../../base/core/keys.js";
import { patternOf, ranked } from "../../features/http/contract/pattern.js";
import {
  namesIn,
  parseTemplate,
  type Part,
  type Template,
} from "../../features/http/contract/template.js";
import { type Exchange, pathOf } from "./har.js";

/** What matching needs to know of a route. */
export interface Address {
  /** Such as `"GET /pets/{id}"`. */
  readonly name: string;
  readonly baseURL?: string;
}

export interface Matches {
  /** The name of each request's route. A request with none is not among the keys. */
  readonly routes: Map<Exchange, string>;
  /** The base URL that was used, if it is not the contract's. */
  readonly guessedBase?: string;
}

interface Candidate extends Address {
  readonly method: string;
  readonly template: Template;
  readonly pattern: RegExp;
  /** The entries that the route's own query has. One whose value is a parameter has only its key. */
  readonly query: readonly (readonly [key: string, value?: string])[];
  /** Which of its segments have a parameter. */
  readonly layout: string;
  /** How much it asks for besides that: text beside a parameter, and then entries of the query. */
  readonly detail: number;
  /** How many segments are plain text. */
  readonly weight: number;
}

const segmentsIn = (path: string): number => path.replace(/\/$/, "").split("/").length;

/** A path as a template spells it: with no escape that a character does not need. */
const plainPath = (url: URL): string =>
  pathOf(url)
    .replace(/\/{2,}/g, "/")
    .replace(/(%[\da-f]{2})+/gi, (escapes) => {
      const text = safely(() => decodeURIComponent(escapes)) ?? "%";
      return /[/?#%]/.test(text) ? escapes : encodeURI(text);
    });

function candidateFor(address: Address): Candidate {
  const [method = "", ...rest] = address.name.split(" ");
  const template = parseTemplate(rest.join(" ")) as Template;
  const { segments, query = [] } = template;
  const search = query.map((part) => (typeof part === "string" ? part : "\0")).join("");
  const entries = [...new URLSearchParams(search)];
  const isPlain = (parts: readonly Part[]): boolean => !namesIn(parts).length;
  const mixed = segments.filter((parts) => !isPlain(parts) && parts.length > 1);
  return {
    ...address,
    method,
    template,
    pattern: patternOf(template, {}),
    query: entries.map(([key, value]) => (value.includes("\0") ? [key] : [key, value])),
    layout: segments
      .filter((parts) => parts.length)
      .map(isPlain)
      .join(),
    detail: mixed.length * 1000 + entries.length,
    weight: segments.filter((parts) => parts.length && isPlain(parts)).length,
  };
}

class Routes {
  /** By method and number of segments. */
  private readonly candidates = new Map<string, Candidate[]>();
  readonly ownBases: Set<string>;

  constructor(addresses: readonly Address[]) {
    this.ownBases = new Set(addresses.flatMap(({ baseURL }) => baseURL || []));
    for (const candidate of ranked(addresses.map(candidateFor))) {
      const { segments } = candidate.template;
      const key = `${candidate.method} ${segments.length - Number(!segments.at(-1)?.length)}`;
      this.candidates.set(key, [...(this.candidates.get(key) ?? []), candidate]);
    }
  }

  /** The route for the part of a request's path that follows a base. `ownBase` is a route's own. */
  find({ method, url }: Exchange, path: string, ownBase?: string): Candidate | undefined {
    const fitting = (this.candidates.get(`${method} ${segmentsIn(path)}`) ?? []).filter(
      ({ baseURL, pattern, query }) =>
        baseURL === ownBase &&
        pattern.test(path) &&
        query.every(([key, value]) => url.searchParams.has(key, value)),
    );
    // `/{name}.diff` is a case of `/{name}`, and a server has to be given it first to reach it at all.
    return fitting
      .filter(({ layout }) => layout === fitting[0]?.layout)
      .sort((a, b) => b.detail - a.detail)[0];
  }
}

/** What follows a base in a URL's path. A base with no host goes with any. */
function pathAfter(base: string, url: URL): string | undefined {
  const start = safely(() => new URL(base, url.origin));
  if (start?.host !== url.host) return undefined;
  const [prefix, path] = [plainPath(start).replace(/\/$/, ""), plainPath(url)];
  return `${path}/`.startsWith(`${prefix}/`) ? path.slice(prefix.length) : undefined;
}

/** The start of the URLs under which the most plain segments of routes are found. */
function guessBase(routes: Routes, exchanges: readonly Exchange[]): string | undefined {
  const scores = new Map<string, number>();
  for (const exchange of exchanges) {
    const path = plainPath(exchange.url);
    for (const { index } of path.matchAll(/\//g)) {
      const weight = routes.find(exchange, path.slice(index))?.weight;
      const base = exchange.url.origin + path.slice(0, index);
      if (weight !== undefined) scores.set(base, (scores.get(base) ?? 0) + weight + 0.01);
    }
  }
  return [...scores].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** Matches by the contract's base URL. If that matches nothing, the recording's own is looked for. */
export function matchExchanges(
  exchanges: readonly Exchange[],
  addresses: readonly Address[],
  baseURL: string | undefined,
): Matches {
  const routes = new Routes(addresses);
  const under = (base: string | undefined, ownBase?: string): [Exchange, string][] =>
    exchanges.flatMap((exchange) => {
      const path = base ? pathAfter(base, exchange.url) : undefined;
      const route = path === undefined ? undefined : routes.find(exchange, path, ownBase);
      return route ? [[exchange, route.name]] : [];
    });
  const own = [...routes.ownBases].flatMap((base) => under(base, base));
  const declared = under(baseURL);
  const guessedBase = declared.length ? undefined : guessBase(routes, exchanges);
  return { routes: new Map([...declared, ...under(guessedBase), ...own]), guessedBase };
}
