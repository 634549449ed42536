import type { Request } from "express";
import type { Issue } from "../../../base/core/issue.js";
import { sourcesOf } from "../../../resolver/engine/interpreter/fields.js";
import { fieldsOf } from "../../../resolver/engine/node/node.js";
import type { Node } from "../../../resolver/engine/node/structure.js";
import { type Endpoint, type PartName, readPart } from "../contract/contract.js";
import { checkHeaders } from "../contract/headers.js";
import { parseQuery, readQuery } from "../contract/query.js";
import { receive, receiveForm, Refusal } from "./upload.js";

/** A request's parts, resolved. */
export interface RequestParts {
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
): Promise<RequestParts | Refusal> {
  const issues: Issue[] = [];
  const params = readParams(endpoint, given, issues);
  // From the URL, because Express 4 and 5 parse a query differently.
  const search = /\?([^#]*)/.exec(request.url)?.[1] ?? "";
  const readText = (node: Node, text: string, part: PartName): unknown =>
    readQuery(node, parseQuery(node, text, part, issues), issues, part, endpoint.queryStyle);
  const query = endpoint.query ? readText(endpoint.query, search, "query") : request.query;
  if (endpoint.headers) checkHeaders(endpoint.headers, Object.entries(request.headers), issues);
  const { requestBody, bodyFormat } = endpoint;
  let body: unknown;
  if (requestBody) {
    const isForm = bodyFormat === "form";
    const received = await (isForm
      ? receiveForm(request, limit)
      : receive(request, requestBody, limit));
    if (received instanceof Refusal) return received;
    body =
      isForm && typeof received.body === "string"
        ? readText(requestBody, received.body, "body")
        : readPart("body", requestBody, received.body, issues);
  }
  return issues.length ? new Refusal(400, issues) : { params, query, body };
}
