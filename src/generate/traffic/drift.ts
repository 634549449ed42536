// How a recording drifts from a contract.
import { once } from "../../base/core/once.js";
import { type Audited, auditorFor, NEWS } from "../../features/audit/audit.js";
import {
  bodyFor,
  type Endpoint,
  endpointsOf,
  isSuccess,
  isUnlisted,
  unlisted,
} from "../../features/http/contract/contract.js";
import type { HttpSchema } from "../../features/http/contract/types.js";
import { DriftReport } from "../../features/stream/drift-report.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import { resolverFor } from "../../resolver/resolver.js";
import { tally } from "../infer/scalars.js";
import { type Exchange, pathOf } from "./har.js";
import { matchExchanges } from "./match.js";

/** The responses of one route that have one status. */
export interface RouteDrift {
  readonly route: string;
  readonly status: number;
  readonly report: DriftReport;
}

export interface TrafficDrift {
  readonly routes: readonly RouteDrift[];
  /** The requests that are for no route, without their queries. The commonest are first. */
  readonly unmatched: readonly { readonly request: string; readonly count: number }[];
  /** How many responses have no saved body, and how many a status with no resolver. */
  readonly skipped: { readonly withoutBody: number; readonly withoutResolver: number };
  readonly guessedBase?: string;
}

const auditorOf = /* @__PURE__ */ once((node: Node) => auditorFor(node, NEWS));

/** `onResult` gets what a resolver made of each body. */
export function driftOf(
  contract: HttpSchema,
  baseURL: string | undefined,
  exchanges: readonly Exchange[],
  onResult?: (audited: Audited<unknown>, exchange: Exchange) => void,
): TrafficDrift {
  const endpoints = endpointsOf(contract);
  const matches = matchExchanges(exchanges, [...endpoints.values()], baseURL);
  const routes = new Map<string, RouteDrift>();
  const unmatched: string[] = [];
  const skipped = { withoutBody: 0, withoutResolver: 0 };

  function reportFor(endpoint: Endpoint, status: number, node: Node | undefined): DriftReport {
    const key = `${endpoint.path} ${endpoint.method} ${status}`;
    const report =
      routes.get(key)?.report ?? new DriftReport({ resolver: node && resolverFor(node) });
    routes.set(key, { route: endpoint.name, status, report });
    return report;
  }

  function take(exchange: Exchange, endpoint: Endpoint): void {
    const { status, where } = exchange;
    // A 304 says that the browser had the body already.
    const node = status === 304 || !status ? undefined : bodyFor(endpoint, status);
    const isJSON = !isSuccess(status) || (endpoint.responseFormat ?? "json") === "json";
    if (isSuccess(status) && !(node && isJSON)) {
      const issues = isUnlisted(endpoint, status) ? [unlisted(status)] : [];
      reportFor(endpoint, status, undefined).add({ issues, notes: [] }, where);
    } else if (!node) skipped.withoutResolver++;
    else if (!exchange.body) skipped.withoutBody++;
    else {
      const audited = auditorOf(node)(exchange.body);
      reportFor(endpoint, status, node).add(audited, where);
      onResult?.(audited, exchange);
    }
  }

  for (const exchange of exchanges) {
    const endpoint = endpoints.get(matches.routes.get(exchange) ?? "");
    if (endpoint) take(exchange, endpoint);
    else unmatched.push(`${exchange.method} ${exchange.url.origin}${pathOf(exchange.url)}`);
  }
  return {
    routes: [...routes].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, drift]) => drift),
    unmatched: tally(unmatched).map(([request, count]) => ({ request, count })),
    skipped,
    guessedBase: matches.guessedBase,
  };
}
