// A query's keys, with their brackets read as Express 4, PHP and Rails do.
import { type Dialect, mergeDialects } from "../../../base/convert/dialect.js";
import type { Issue } from "../../../base/core/issue.js";
import { type Dictionary, type Key, readKey, safely, writeKey } from "../../../base/core/keys.js";
import { isDictionary } from "../../../base/core/values.js";
import { sourcesOf } from "../../../resolver/engine/interpreter/fields.js";
import { fieldsOf, has, readersOf } from "../../../resolver/engine/node/node.js";
import type { Kind, Node } from "../../../resolver/engine/node/structure.js";
import { type PartName, readPart, refusal } from "./contract.js";
import type { Route } from "./types.js";
import { trimTo } from "./wire.js";

const BRACKETED = /^(?<name>[^[\]]+)\[(?<steps>[^[\]]*(?:\]\[[^[\]]*)*)\]$/;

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
  const readers = readersOf([node]);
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

const fieldAt = (node: Node, key: string): Node | undefined =>
  readersOf([node])
    .flatMap((kind) => fieldsOf(kind) ?? [])
    .find((field) => sourcesOf(field).includes(key))?.node;

/** The kinds that may be handed the value of a key. */
function readersAt(node: Node, key: string): Kind[] {
  const field = fieldAt(node, key);
  return field ? readersOf([field]) : [];
}

export const dialectAt = (node: Node, key: string): Dialect | undefined =>
  mergeDialects(node.dialect, fieldAt(node, key)?.dialect);

/** In the styles "brackets" and "comma", a list is empty if its text is, and commas part it in the second. */
function spellOutLists(
  node: Node,
  search: URLSearchParams,
  style: Route["queryStyle"],
): URLSearchParams {
  const isList = (key: string): boolean =>
    !delimiterOf(node, key) &&
    readersAt(node, key).some((kind) => has(kind, "delimiter") || has(kind, "items"));
  const entriesFor = ([key, text]: [string, string]): string[][] => {
    if (!isList(key) || (text && style !== "comma")) return [[key, text]];
    return text ? text.split(",").map((item) => [`${key}[]`, item]) : [[key, "[]"]];
  };
  return new URLSearchParams([...search].flatMap(entriesFor));
}

/** Resolves a query or a form, and adds its issues to a list. */
export function readQuery(
  node: Node,
  given: URLSearchParams,
  issues: Issue[],
  part: PartName = "query",
  style?: Route["queryStyle"],
): unknown {
  const search = style && style !== "repeat" ? spellOutLists(node, given, style) : given;
  return readPart(part, node, nestQuery(node, search), issues, search.values());
}

/** The entries of a query's text. One that the resolver reads is an issue if its escapes are not UTF-8. */
export function parseQuery(
  node: Node,
  text: string,
  part: PartName,
  issues: Issue[],
): URLSearchParams {
  const isBroken = (escapes: string): boolean => !safely(() => decodeURIComponent(escapes));
  for (const pair of text.split("&")) {
    if (!pair.match(/(%[\da-f]{2})+/gi)?.some(isBroken)) continue;
    const [key = ""] = new URLSearchParams(pair).keys();
    const name = BRACKETED.exec(key)?.groups?.name ?? key;
    const isRead =
      [key, name].some((each) => readersAt(node, each).length) ||
      readersOf([node]).some(keepsAnyKey);
    if (isRead) issues.push(refusal("type", "expected UTF-8 in the percent escapes", part, key));
  }
  return new URLSearchParams(text);
}

/** A query without its undeclared keys, in the caller's order. A key with brackets is sent as it is. */
export function trimQuery(node: Node, query: unknown): unknown {
  const trimmed = trimTo(node, query, true);
  if (!isDictionary(query) || !isDictionary(trimmed) || trimmed === query) return trimmed;
  return Object.fromEntries(
    Object.keys(query).map((key) => [key, readKey(BRACKETED.test(key) ? query : trimmed, key)]),
  );
}

/** The mark that the field of a key parts a list by. */
export const delimiterOf = (node: Node, key: string): string | undefined =>
  readersAt(node, key)
    .map((kind) => (has(kind, "delimiter") ? kind.delimiter : undefined))
    .find(Boolean);

/** Whether the field of a key would read this text as a list of just that text. */
export function takesAsOneItem(node: Node, key: string, text: string): boolean {
  const misreads = (kind: Kind): boolean =>
    has(kind, "delimiter") && kind.delimiter
      ? text.includes(kind.delimiter) || text !== text.trim()
      : kind.name === "tuple";
  return !readersAt(node, key).some(misreads);
}
