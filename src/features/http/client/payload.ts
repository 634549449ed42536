// How the client writes a request's query and its body.
import { isEdited } from "../../../base/core/edited.js";
import type { Issue } from "../../../base/core/issue.js";
import { readKey } from "../../../base/core/keys.js";
import { isDictionary, isObject, nameOf, tagOf } from "../../../base/core/values.js";
import { stringifyJSON } from "../../../base/json/stringify.js";
import type { Node } from "../../../resolver/engine/node/structure.js";
import { readBody } from "../contract/body.js";
import { type Endpoint, type PartName, readPart, refusal } from "../contract/contract.js";
import { asSent } from "../contract/pieces.js";
import { readQuery, trimQuery } from "../contract/query.js";
import type { Route } from "../contract/types.js";
import { toWire } from "../contract/wire.js";
import { type FormEntry, isBlob, toEntries, type Writing } from "./entries.js";
import { unbox } from "./unchecked.js";

type Style = Route["queryStyle"];

const isForm = (value: unknown): value is Iterable<FormEntry> =>
  /^(FormData|URLSearchParams)$/.test(tagOf(value) ?? "");

const isBinary = (value: unknown): boolean =>
  isBlob(value) || /^(ArrayBuffer|ReadableStream)$/.test(tagOf(value) ?? "");

/** Whether an issue is about something in an edited value, whose faults were the API's own. */
function isInEdited(root: unknown, { path }: Issue): boolean {
  let value = root;
  for (const key of path.slice(1)) {
    if (isEdited(value) || !isObject(value)) break;
    value = readKey(value, key);
  }
  return isEdited(value);
}

/** Runs a check of a value, and adds the issues that are not in an edited part of it. */
function check(value: unknown, issues: Issue[], find: (found: Issue[]) => unknown): void {
  const found: Issue[] = [];
  if (!isEdited(value)) find(found);
  for (const issue of found) if (!isInEdited(value, issue)) issues.push(issue);
}

const takesNone = ({ name }: Endpoint, part: PartName): Issue =>
  refusal("unknown_key", `${name} takes none`, part);

/** The entries for a record, trimmed and checked if there is a resolver. */
function writeRecord(value: unknown, writing: Writing, issues: Issue[]): FormEntry[] {
  const { node, part, style = "repeat", takesFiles } = writing;
  if (!isForm(value) && !isDictionary(asSent(value))) {
    issues.push(refusal("type", `expected object, got ${nameOf(value)}`, part));
    return [];
  }
  const record = node && !isForm(value) ? trimQuery(node, value) : value;
  const entries = isForm(value) ? [...value] : toEntries(record, writing, issues);
  // Our own server's way is checked as that will read it. Another's is checked as it was given.
  const isReadBack = part === "query" && style === "repeat";
  check(value, issues, (found) => {
    if (node && isReadBack) readQuery(node, new URLSearchParams(entries as string[][]), found);
    else if (node) readPart(part, node, record, found);
  });
  if (!takesFiles && entries.some(([, item]) => isBlob(item))) {
    issues.push(refusal("type", 'a file needs bodyFormat: "multipart"', part));
  }
  const names = entries.flatMap(([name, item]) => [name, readKey(Object(item) as object, "name")]);
  // The platform leaves it as it is, and PHP then takes it to escape the closing quote.
  if (takesFiles && names.some((name) => `${name as string}`.endsWith("\\"))) {
    issues.push(
      refusal("ambiguous", "the name of a part or a file cannot end in a backslash", part),
    );
  }
  return entries;
}

/** A URL's query, with its `?`: the `fixed` one of the path, and then the caller's. */
export function writeQuery(
  endpoint: Endpoint,
  fixed: string,
  given: unknown,
  style: Style,
  issues: Issue[],
): string {
  const { value, isChecked } = unbox(given);
  const node = isChecked ? endpoint.query : undefined;
  const entries = writeRecord(value ?? {}, { part: "query", style, node }, issues);
  if (entries.length && isChecked && !node) issues.push(takesNone(endpoint, "query"));
  const search = new URLSearchParams(entries as string[][]);
  // Most servers would let the second overrule the first. To PHP, `a.b[]` is the key `a_b`.
  const stemOf = (key: string): string => key.replace(/\[.*/s, "").replace(/[. ]/g, "_");
  const taken = [...new URLSearchParams(fixed).keys()];
  const clashes = (key: string): boolean =>
    taken.some((own) => own === key || (!own.includes("[") && stemOf(own) === stemOf(key)));
  for (const key of [...new Set(search.keys())].filter(clashes)) {
    issues.push(refusal("ambiguous", "the route's path has this key already", "query", key));
  }
  const query = [fixed, search.toString()].filter(Boolean).join("&");
  return query && "?" + query;
}

function writeJSON(value: unknown, node: Node | undefined, issues: Issue[]): string | undefined {
  if (isForm(value) || isBinary(value)) {
    const cure = 'give the route a bodyFormat: "form", "multipart" or "raw"';
    issues.push(refusal("type", `JSON cannot hold a ${nameOf(value)}; ${cure}`, "body"));
    return undefined;
  }
  if (!node) return value === undefined ? undefined : stringifyJSON(value);
  const text = toWire(node, value, true);
  check(value, issues, (found) => readPart("body", node, readBody(text), found));
  return text;
}

/** Bytes as a file, which is the only way that a form holds them. */
function withFiles(value: unknown): unknown {
  if (value instanceof Uint8Array) return new Blob([value as Uint8Array<ArrayBuffer>]);
  if (isEdited(value) || !(Array.isArray(value) || isDictionary(value))) return value;
  if (Array.isArray(value)) return value.map(withFiles);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withFiles(item)]));
}

function writeRaw(value: unknown, node: Node | undefined, issues: Issue[]): BodyInit | undefined {
  const isSendable =
    typeof value === "string" ||
    isForm(value) ||
    isBinary(value) ||
    (isObject(value) && (ArrayBuffer.isView(value) || Symbol.asyncIterator in value));
  if (value !== undefined && !isSendable) {
    issues.push(
      refusal("type", `expected text, bytes, a Blob or a stream, got ${nameOf(value)}`, "body"),
    );
  } else if (node) readPart("body", node, value, issues);
  return value as BodyInit | undefined;
}

/** A request's body, in its route's format. */
export function writeBody(
  endpoint: Endpoint,
  given: unknown,
  style: Style,
  issues: Issue[],
): BodyInit | undefined {
  const { value, isChecked } = unbox(given);
  const { bodyFormat = "json", requestBody } = endpoint;
  const node = isChecked ? requestBody : undefined;
  if (bodyFormat === "raw") return writeRaw(value, node, issues);
  if (value !== undefined && isChecked && !node && !isEdited(value)) {
    issues.push(takesNone(endpoint, "body"));
    return undefined;
  }
  if (bodyFormat === "json" || value === undefined) return writeJSON(value, node, issues);

  const takesFiles = bodyFormat === "multipart";
  const entries = writeRecord(
    takesFiles ? withFiles(value) : value,
    { part: "body", style, node, takesFiles },
    issues,
  );
  if (!takesFiles) return new URLSearchParams(entries as string[][]).toString();
  const form = new FormData();
  for (const [name, item] of entries) form.append(name, item);
  return form;
}
