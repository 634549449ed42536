// How the server takes in a request's body, whether or not a parser got to it first.
import type { Request } from "express";
import type { Issue } from "../../../base/core/issue.js";
import { keysOf, safely } from "../../../base/core/keys.js";
import { isDictionary } from "../../../base/core/values.js";
import { concat } from "../../../base/json/bytes.js";
import { stringifyJSON } from "../../../base/json/stringify.js";
import { engineOf } from "../../../resolver/engine/engine.js";
import type { Node } from "../../../resolver/engine/node/structure.js";
import { charsetOf, readBody, readText } from "../contract/body.js";
import { refusal } from "../contract/contract.js";

const DEFAULT_LIMIT = 2 ** 20;
// A form on another site can post any other type without asking first.
const JSON_TYPE = /^application\/([\w.+-]+\+)?json\s*(;|$)/i;
const FORM_TYPE = /^application\/x-www-form-urlencoded\s*(;|$)/i;
const BYTES_IN_A_BYTE_ORDER_MARK = 3;

/** Why a request does not reach its handler. */
export class Refusal {
  readonly status: number;
  readonly issues: readonly Issue[];

  constructor(status: number, issues: readonly Issue[]) {
    this.status = status;
    this.issues = issues;
  }
}

/** A body as a value or a wrapper, or why there is none. */
type Upload = { readonly body: unknown } | Refusal;

const refuse = (status: number, code: Issue["code"], message: string): Refusal =>
  new Refusal(status, [refusal(code, message, "body")]);

const tooLarge = (limit: number): Refusal =>
  refuse(413, "limit", `larger than the limit of ${limit} bytes`);

const refuseType = ({ headers }: Request): Refusal | undefined =>
  JSON_TYPE.test(headers["content-type"] ?? "")
    ? undefined
    : refuse(400, "json", "expected the content type application/json");

const isCompressed = ({ headers }: Request): boolean =>
  !/^(identity|[\s,])*$/i.test(headers["content-encoding"] ?? "");

const byteLength = (text: string): number => new TextEncoder().encode(text).length;

async function readBytes(request: Request, limit: number): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // What is past the limit is read and let go: leaving early would close the socket unanswered.
  for await (const chunk of request as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) <= limit) chunks.push(chunk);
  }
  // Express 4's body parsers look at this before they read.
  Object.assign(request, { _body: true });
  return size > limit ? undefined : concat(chunks);
}

// A request's body can be read once, and more than one route may ask for it.
const reads = new WeakMap<Request, ReturnType<typeof readBytes>>();

async function bytesOf(request: Request, limit = DEFAULT_LIMIT): Promise<Uint8Array | Refusal> {
  if (!reads.has(request)) reads.set(request, readBytes(request, limit));
  const bytes = await reads.get(request);
  if (!bytes || bytes.length > limit) return tooLarge(limit);
  return bytes.length && isCompressed(request)
    ? refuse(400, "json", "compressed; send it uncompressed")
    : bytes;
}

async function fromStream(request: Request, limit?: number): Promise<Upload> {
  const bytes = await bytesOf(request, limit);
  if (bytes instanceof Refusal) return bytes;
  if (!bytes.length) return { body: undefined };
  return refuseType(request) ?? { body: readBody(bytes, request.headers["content-type"]) };
}

/** The bytes that a parser read, where the headers tell. */
function statedSize(request: Request): number | undefined {
  const stated = request.headers["content-length"];
  return stated === undefined || isCompressed(request) ? undefined : Number(stated);
}

/** The bytes that it takes to send what a parser left. */
function measure(parsed: unknown): number {
  if (parsed instanceof Uint8Array) return parsed.length;
  const text = typeof parsed === "string" ? parsed : safely(() => stringifyJSON(parsed));
  return text === undefined ? Infinity : byteLength(text);
}

/**
 * A string is the JSON text after `express.text()`, and its value after
 * `express.json({ strict: false })`. The size tells which, since a value had quotes around it.
 * Without a size, only the contract can.
 */
function fromString(request: Request, parsed: string, node: Node): Upload {
  const asText = readBody(parsed);
  const isUtf8 = /^utf-?8$/i.test(charsetOf(request.headers["content-type"]) ?? "utf-8");
  const size = isUtf8 ? statedSize(request) : undefined;
  if (size !== undefined) {
    if (size < byteLength(JSON.stringify(parsed))) return { body: asText };
    if (size !== byteLength(parsed) + BYTES_IN_A_BYTE_ORDER_MARK) return { body: parsed };
  }
  const text = engineOf(node).outcome(asText);
  const value = engineOf(node).outcome(parsed);
  if (!text.success || !value.success) return { body: value.success ? parsed : asText };
  const agree = safely(() => stringifyJSON(text.result) === stringifyJSON(value.result));
  return agree
    ? { body: asText }
    : refuse(
        400,
        "json",
        "an earlier body parser left a string that may be the JSON or its value; send uncompressed UTF-8 with a Content-Length",
      );
}

/** What parsers make of no bytes. */
const isBlank = (parsed: unknown): boolean =>
  isDictionary(parsed) ? !keysOf(parsed)?.length : !measure(parsed);

/** The parser has a limit of its own, so only one that the user gave is added to it. */
function fromParser(request: Request, node: Node, limit: number | undefined): Upload {
  const parsed: unknown = request.body;
  const size = statedSize(request);
  if (parsed === undefined || (size === 0 && isBlank(parsed))) return { body: undefined };
  if (limit !== undefined && (size ?? measure(parsed)) > limit) return tooLarge(limit);
  const wrongType = refuseType(request);
  if (wrongType) return wrongType;
  if (typeof parsed === "string") return fromString(request, parsed, node);
  const isRaw = parsed instanceof Uint8Array;
  return { body: isRaw ? readBody(parsed, request.headers["content-type"]) : parsed };
}

const wasParsed = (request: Request): boolean => request.readableEnded && !reads.has(request);

/** A request's body. We read it ourselves where we can, so big integers survive. */
export const receive = async (request: Request, node: Node, limit?: number): Promise<Upload> =>
  wasParsed(request) ? fromParser(request, node, limit) : fromStream(request, limit);

/** A form's text, or what an earlier parser has made of it. */
export async function receiveForm(request: Request, limit?: number): Promise<Upload> {
  const given: unknown = wasParsed(request) ? request.body : await bytesOf(request, limit);
  if (given instanceof Refusal) return given;
  if (limit !== undefined && (statedSize(request) ?? 0) > limit) return tooLarge(limit);
  const type = request.headers["content-type"];
  if (type === undefined && isBlank(given)) return { body: undefined };
  if (!FORM_TYPE.test(type ?? "")) {
    return refuse(400, "type", "expected the content type application/x-www-form-urlencoded");
  }
  if (!(given instanceof Uint8Array)) return { body: given };
  const text = readText(given, type);
  return { body: text.error ? text : text.native() };
}
