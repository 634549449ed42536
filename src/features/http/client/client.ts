import type { Issue } from "../../../base/core/issue.js";
import { type Dictionary, readKey } from "../../../base/core/keys.js";
import { findGap } from "../../../resolver/engine/node/stand-in.js";
import { ResolveError } from "../../../resolver/engine/run/result.js";
import {
  asBase,
  CHOICES,
  type Endpoint,
  endpointOf,
  METHODS,
  readPart,
} from "../contract/contract.js";
import { checkHeaders, mergeHeaders } from "../contract/headers.js";
import { fill, namesIn } from "../contract/template.js";
import type { HttpSchema, Route } from "../contract/types.js";
import { type Answer, readAnswer, valueOf } from "./answer.js";
import type { FetchOptions, HttpClient, HttpClientOptions, Reply } from "./client-types.js";
import { joined, toText } from "./entries.js";
import { label } from "./label.js";
import { writeBody, writeQuery } from "./payload.js";

interface UntypedCall extends FetchOptions {
  readonly params?: Dictionary;
  readonly query?: unknown;
  readonly body?: unknown;
  readonly headers?: unknown;
}

/** A request's path and its fixed query, with the parameters checked just as a server will check them. */
function writePath(
  { template, params }: Endpoint,
  given: Dictionary,
  style: Route["queryStyle"],
  issues: Issue[],
): [path: string, query: string] {
  const inQuery = namesIn(template.query ?? []);
  const textOf = (name: string): string | undefined => {
    const value = readKey(given, name) ?? undefined;
    const writing = {
      part: "params",
      node: params,
      style: inQuery.includes(name) ? style : undefined,
    } as const;
    return value === undefined
      ? value
      : (joined(value, name, writing) ?? toText(value, name, writing));
  };
  const names = [...namesIn(template.segments.flat()), ...inQuery];
  const texts = new Map(names.map((name) => [name, textOf(name)]));
  const filled = fill(template, texts, issues);
  if (params && !issues.length) {
    // A server would part a list in the query at its commas.
    const sent = [...texts].map(([name, text]) => [
      name,
      style === "comma" && inQuery.includes(name) ? readKey(given, name) : text,
    ]);
    readPart("params", params, Object.fromEntries(sent), issues, texts.values());
  }
  return filled;
}

/** What a function gives, unless the signal comes first. */
async function unlessAborted<T>(
  signal: AbortSignal | null | undefined,
  get: () => T,
): Promise<Awaited<T>> {
  if (signal?.aborted) throw signal.reason;
  let stop = (): void => undefined;
  const aborted = new Promise<never>((_, reject) => {
    stop = () => reject(signal?.reason as Error);
    signal?.addEventListener("abort", stop);
  });
  try {
    return await Promise.race([get(), aborted]);
  } finally {
    signal?.removeEventListener("abort", stop);
  }
}

/** The client's options that are not for `fetch`. */
const OWN_OPTIONS = ["baseURL", "headers", "queryStyle", "fetch", "onIssues"];

async function exchange(
  endpoint: Endpoint,
  base: string,
  options: HttpClientOptions,
  call: UntypedCall = {},
): Promise<Answer> {
  const { queryStyle, fetch: send = fetch } = options;
  const shared: FetchOptions = Object.fromEntries(
    Object.entries(options).filter(([name]) => !OWN_OPTIONS.includes(name)),
  );
  const { params, query, body: given, headers: own, ...rest } = call;
  const signal = rest.signal ?? shared.signal;
  const style = endpoint.queryStyle ?? queryStyle;
  const issues: Issue[] = [];
  const [path, fixed] = writePath(endpoint, params ?? {}, style, issues);
  const search = writeQuery(endpoint, fixed, query, style, issues);
  const body = writeBody(endpoint, given, style, issues);
  if (issues.length) throw new ResolveError(issues);

  const accept = (endpoint.responseFormat ?? "json") === "json" ? "application/json" : "*/*";
  const defaults = await unlessAborted(signal, () =>
    typeof options.headers === "function" ? options.headers() : options.headers,
  );
  const headers = mergeHeaders([{ accept }, defaults, own], issues);
  if (body !== undefined) label(endpoint, body, headers, issues);
  if (endpoint.headers) {
    checkHeaders(endpoint.headers, headers as Iterable<[string, string]>, issues);
  }
  if (issues.length) throw new ResolveError(issues);

  // `fetch` takes a stream only if told that the answer comes after it.
  const duplex = endpoint.bodyFormat === "raw" && { duplex: "half" };
  const init = { ...duplex, ...shared, ...rest, method: endpoint.method, headers, body, signal };
  const response = await send((endpoint.baseURL ?? base) + path + search, init);
  const answer = await readAnswer(endpoint, response);
  if (answer.cut && signal?.aborted) throw answer.cut.error;
  return answer;
}

function badBase(): never {
  throw new TypeError("createHttpClient: expected a baseURL without a query or a fragment");
}

/**
 * A client for a contract, on `fetch`. A request that breaks the contract is refused before it is
 * sent; a response that does rejects with a `ResolveError`, unless `onIssues` takes it or the call is `send`.
 *
 * @example await createHttpClient(schema, { baseURL }).get("/greet/:name", { params: { name } })
 */
export function createHttpClient<S extends object>(
  schema: S,
  options: HttpClientOptions,
): HttpClient<S> {
  const base = asBase(options.baseURL) ?? badBase();
  if (options.queryStyle && !CHOICES.queryStyle.includes(options.queryStyle)) {
    throw new TypeError(`createHttpClient: queryStyle must be ${CHOICES.queryStyle.join(" or ")}`);
  }

  async function ask(method: string, path: string, call?: UntypedCall): Promise<unknown> {
    const endpoint = endpointOf(schema as HttpSchema, method, path);
    const answer = await exchange(endpoint, base, options, call);
    const context = { route: endpoint.name, status: answer.response.status };
    const { onIssues } = options;
    return valueOf(endpoint, answer, onIssues && ((issues) => onIssues(issues, context)));
  }

  async function send(name: string, call?: UntypedCall): Promise<Reply<boolean, number, unknown>> {
    const [method = "", ...path] = String(name).split(" ");
    const endpoint = endpointOf(schema as HttpSchema, method, path.join(" "));
    // As for `resolve`, each body must have a stand-in. That is found out before anything is sent.
    for (const node of [
      endpoint.responseBody,
      ...endpoint.responses.values(),
      ...endpoint.errors.values(),
    ]) {
      const gap = node && findGap(node);
      if (gap) throw gap;
    }
    const { response, body, issues, wrapper } = await exchange(endpoint, base, options, call);
    const { ok, status, headers } = response;
    return { ok, status, headers, body, issues, document: wrapper };
  }

  const calls = [...METHODS, "head"].map((method) => [
    method,
    (path: string, call?: UntypedCall) => ask(method, path, call),
  ]);
  return { ...Object.fromEntries(calls), send } as HttpClient<S>;
}
