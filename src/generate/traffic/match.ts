// Which route of a contract each request of a recording is for.
import { safely } from "../../base/core/keys.js";
import { patternOf } from "../../features/http/contract/pattern.js";
import { namesIn, parseTemplate, type Template } from "../../features/http/contract/template.js";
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
  readonly pattern: RegExp;
  /** The entries that the route's own query has. One whose value is a parameter has only its key. */
  readonly query: readonly (readonly [key: string, value?: string])[];
  /** Sorts the more specific first: text goes before a parameter, from the left. */
  readonly rank: string;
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

function candidateFor(address: Address, template: Template): Candidate {
  const { segments, query = [] } = template;
  const search = query.map((part) => (typeof part === "string" ? part : "\0")).join("");
  const entries = [...new URLSearchParams(search)];
  const ranks = segments.map((parts) => (namesIn(parts).length ? (parts.length > 1 ? 1 : 2) : 0));
  return {
    ...address,
    pattern: patternOf(template, {}),
    query: entries.map(([key, value]) => (value.includes("\0") ? [key] : [key, value])),
    rank: `${ranks.join("")} ${9999 - entries.length}`,
    weight: ranks.filter((rank, index) => !rank && segments[index]?.length).length,
  };
}

class Routes {
  /** By method and number of segments. */
  private readonly candidates = new Map<string, Candidate[]>();
  readonly ownBases = new Set<string>();

  constructor(addresses: readonly Address[]) {
    for (const address of addresses) {
      const [method, ...rest] = address.name.split(" ");
      const template = parseTemplate(rest.join(" ")) as Template;
      const length = template.segments.length - Number(!template.segments.at(-1)?.length);
      const key = `${method} ${length}`;
      this.candidates.set(key, [
        ...(this.candidates.get(key) ?? []),
        candidateFor(address, template),
      ]);
      if (address.baseURL) this.ownBases.add(address.baseURL);
    }
    for (const list of this.candidates.values()) {
      list.sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank));
    }
  }

  /** The route for the part of a request's path that follows a base. `ownBase` is a route's own. */
  find({ method, url }: Exchange, path: string, ownBase?: string): Candidate | undefined {
    const { searchParams } = url;
    return this.candidates
      .get(`${method} ${segmentsIn(path)}`)
      ?.find(
        ({ baseURL, pattern, query }) =>
          baseURL === ownBase &&
          pattern.test(path) &&
          query.every(([key, value]) => searchParams.has(key, value)),
      );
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
