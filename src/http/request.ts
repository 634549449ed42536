import type { Request } from "express";
import type { Issue } from "../core/issue.js";
import { sourcesOf } from "../interpreter/fields.js";
import { concat } from "../json/bytes.js";
import { fieldsOf } from "../node/node.js";
import { readBody } from "./body.js";
import { type Endpoint, readPart } from "./contract.js";

/** Why a request does not reach its handler. */
export class Refusal {
  readonly status: number;
  readonly issues: readonly Issue[];

  constructor(status: number, issues: readonly Issue[]) {
    this.status = status;
    this.issues = issues;
  }
}

/** A request's parts, resolved. */
export interface Parts {
  readonly params: unknown;
  readonly query: unknown;
  readonly body: unknown;
}

const refuseBody = (status: number, code: Issue["code"], message: string): Refusal =>
  new Refusal(status, [{ code, path: ["body"], message, action: "dropped" }]);

async function readBytes(request: Request, limit: number): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // What is past the limit is read and let go: leaving early would close the socket unanswered.
  for await (const chunk of request as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) <= limit) chunks.push(chunk);
  }
  return size > limit ? undefined : concat(chunks);
}

/** The body as a value or a wrapper. We read it ourselves where we can, so big integers survive. */
async function receive(
  request: Request,
  limit: number,
): Promise<{ readonly body: unknown } | Refusal> {
  const { "content-type": type, "content-encoding": encoding = "identity" } = request.headers;
  if (request.readableEnded) {
    const parsed: unknown = request.body;
    return { body: parsed instanceof Uint8Array ? readBody(parsed, type) : parsed };
  }
  const bytes = await readBytes(request, limit);
  // Express 4's body parsers look at this before they read.
  Object.assign(request, { _body: true });
  if (!bytes) return refuseBody(413, "limit", `larger than the limit of ${limit} bytes`);
  if (bytes.length && encoding !== "identity") {
    return refuseBody(400, "json", "compressed; send it uncompressed");
  }
  // A form on another site can post any other type without asking first.
  if (bytes.length && !/^application\/([\w.+-]+\+)?json\s*(;|$)/i.test(type ?? "")) {
    return refuseBody(400, "json", "expected the content type application/json");
  }
  return { body: readBody(bytes, type) };
}

// A request's body can be read once, and more than one route may ask for it.
const bodies = new WeakMap<Request, ReturnType<typeof receive>>();

/** Path parameters: the declared ones resolved, the others as they came. */
function readParams({ params }: Endpoint, given: object, issues: Issue[]): unknown {
  if (!params) return given;
  const result = readPart("params", params, given, issues);
  const declared = fieldsOf(params.kind)?.flatMap(sourcesOf) ?? [];
  const others = Object.entries(given).filter(([name]) => !declared.includes(name));
  return { ...Object.fromEntries(others), ...(result as object) };
}

/** Resolves a request against its route. */
export async function readRequest(
  endpoint: Endpoint,
  request: Request,
  limit: number,
): Promise<Parts | Refusal> {
  const issues: Issue[] = [];
  const params = readParams(endpoint, request.params, issues);
  // From the URL, because Express 4 and 5 parse a query differently.
  const query = endpoint.query
    ? readPart(
        "query",
        endpoint.query,
        new URLSearchParams(/\?([^#]*)/.exec(request.url)?.[1]),
        issues,
      )
    : request.query;
  let body: unknown;
  if (endpoint.requestBody) {
    if (!bodies.has(request)) bodies.set(request, receive(request, limit));
    const received = await bodies.get(request);
    if (received instanceof Refusal) return received;
    body = readPart("body", endpoint.requestBody, received?.body, issues);
  }
  return issues.length ? new Refusal(400, issues) : { params, query, body };
}
