// A query's keys, with their brackets read as Express 4, PHP and Rails do.
import type { Issue } from "../core/issue.js";
import { type Dictionary, type Key, readKey, writeKey } from "../core/keys.js";
import { isDictionary } from "../core/values.js";
import { sourcesOf } from "../interpreter/fields.js";
import { delegatesOf, fieldsOf, has } from "../node/node.js";
import type { Kind, Node } from "../node/structure.js";
import { readPart } from "./contract.js";
import { trimTo } from "./wire.js";

const BRACKETED = /^(?<name>[^[\]]+)\[(?<steps>[^[\]]*(?:\]\[[^[\]]*)*)\]$/;

/** The kinds that may be handed the whole query. */
function readersOf(root: Node): Kind[] {
  // A set's iterator also yields what is added while it runs.
  const kinds = new Set([root.kind]);
  for (const kind of kinds) {
    const others = has(kind, "parts") ? kind.parts : (delegatesOf(kind) ?? []);
    for (const node of others) kinds.add(node.kind);
    if (kind.name === "pipe") kinds.add(kind.next.kind);
  }
  return [...kinds];
}

const keepsAnyKey = (kind: Kind): boolean =>
  kind.name === "object"
    ? typeof kind.others !== "string"
    : kind.name === "dictionary" || kind.name === "mapOf" || !!kind.takesAll;

function listAt(holder: object, key: Key): unknown[] {
  const held = readKey(holder, key) ?? [];
  const list: unknown[] = Array.isArray(held) ? held : [held];
  writeKey(holder, key, list);
  return list;
}

/** A key that is given twice holds a list, so that nothing is lost. */
function add<T>(holder: object, key: Key, value: T): T {
  if (readKey(holder, key) === undefined) writeKey(holder, key, value);
  else listAt(holder, key).push(value);
  return value;
}

function addAt(query: Dictionary, name: string, steps: readonly string[], text: string): void {
  let holder: object = query;
  let key: Key = name;
  for (const step of steps) {
    if (step) {
      const held = readKey(holder, key);
      holder = isDictionary(held) ? held : add(holder, key, {});
      key = step;
    } else {
      const list = listAt(holder, key);
      holder = list;
      key = list.length;
    }
  }
  add(holder, key, text);
}

/**
 * A query with `tags[]=a` as a list and `where[n]=1` as an object. A key stays whole where the
 * resolver would read it so: as a field's own name, or as one of any keys.
 */
function nestQuery(node: Node, search: URLSearchParams): Dictionary | URLSearchParams {
  if (![...search.keys()].some((key) => BRACKETED.test(key))) return search;
  const readers = readersOf(node);
  const declared = new Set(readers.flatMap((kind) => fieldsOf(kind) ?? []).flatMap(sourcesOf));
  const isOpen = readers.some(keepsAnyKey);
  const query: Dictionary = {};
  for (const [key, text] of search) {
    const { name, steps = "" } = BRACKETED.exec(key)?.groups ?? {};
    const isNested = name && !declared.has(key) && (declared.has(name) || !isOpen);
    if (isNested) addAt(query, name, steps.split("]["), text);
    else add(query, key, text);
  }
  return query;
}

/** Resolves a query, and adds its issues to a list. */
export const readQuery = (node: Node, search: URLSearchParams, issues: Issue[]): unknown =>
  readPart("query", node, nestQuery(node, search), issues, search.values());

/** A query without its undeclared keys, in the caller's order. A key with brackets is sent as it is. */
export function trimQuery(node: Node, query: Dictionary): Dictionary {
  const trimmed = trimTo(node, query, true);
  if (!isDictionary(trimmed)) return query;
  return Object.fromEntries(
    Object.keys(query).map((key) => [key, readKey(BRACKETED.test(key) ? query : trimmed, key)]),
  );
}

/** Whether the field of a key would read this text as a list of just that text. */
export function takesAsOneItem(node: Node, key: string, text: string): boolean {
  const field = readersOf(node)
    .flatMap((kind) => fieldsOf(kind) ?? [])
    .find((each) => sourcesOf(each).includes(key));
  const misreads = (kind: Kind): boolean =>
    has(kind, "delimiter") && kind.delimiter
      ? text.includes(kind.delimiter) || text !== text.trim()
      : kind.name === "tuple";
  return !field || !readersOf(field.node).some(misreads);
}
