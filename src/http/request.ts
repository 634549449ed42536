import type { Request } from "express";
import type { Issue } from "../core/issue.js";
import { sourcesOf } from "../interpreter/fields.js";
import { fieldsOf } from "../node/node.js";
import { type Endpoint, readPart } from "./contract.js";
import { readQuery } from "./query.js";
import { receive, Refusal } from "./upload.js";

/** A request's parts, resolved. */
export interface Parts {
  readonly params: unknown;
  readonly query: unknown;
  readonly body: unknown;
}

/** Path parameters: the declared ones resolved, the others as they came. */
function readParams({ params }: Endpoint, given: object, issues: Issue[]): unknown {
  if (!params) return given;
  const result = readPart("params", params, given, issues, Object.values(given));
  const declared = fieldsOf(params.kind)?.flatMap(sourcesOf) ?? [];
  const others = Object.entries(given).filter(([name]) => !declared.includes(name));
  return { ...Object.fromEntries(others), ...(result as object) };
}

/** Resolves a request against its route. */
export async function readRequest(
  endpoint: Endpoint,
  request: Request,
  given: object,
  limit: number | undefined,
): Promise<Parts | Refusal> {
  const issues: Issue[] = [];
  const params = readParams(endpoint, given, issues);
  // From the URL, because Express 4 and 5 parse a query differently.
  const search = new URLSearchParams(/\?([^#]*)/.exec(request.url)?.[1]);
  const query = endpoint.query ? readQuery(endpoint.query, search, issues) : request.query;
  let body: unknown;
  if (endpoint.requestBody) {
    const received = await receive(request, endpoint.requestBody, limit);
    if (received instanceof Refusal) return received;
    body = readPart("body", endpoint.requestBody, received.body, issues);
  }
  return issues.length ? new Refusal(400, issues) : { params, query, body };
}
