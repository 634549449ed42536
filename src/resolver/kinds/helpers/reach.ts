// Which keys of a value the other parts of an intersection declare. A strict or open part must know
// that before they have read, so it is found from their fields: no callback runs.
import { type Dialect, mergeDialects } from "../../../base/convert/dialect.js";
import {
  type Dictionary,
  keysOf,
  lengthOf,
  readItem,
  readKey,
  safely,
} from "../../../base/core/keys.js";
import { settings } from "../../../base/core/settings.js";
import { hasNamedKeys, isList, isObject } from "../../../base/core/values.js";
import { findField } from "../../engine/interpreter/fields.js";
import { LooseKeys } from "../../engine/interpreter/loose-keys.js";
import { delegatesOf, has, isPrimitive } from "../../engine/node/node.js";
import type { Kind, Node, ObjectKind } from "../../engine/node/structure.js";

/** What some resolvers make of one object's keys. */
export class Reach {
  /** The keys that a field reads. */
  readonly named = new Set<string>();
  /** Of those, the ones that surely give the result's key of the same name. */
  readonly taken = new Set<string>();
  /** The keys that a field gives the result from some other place. */
  readonly renamed = new Set<string>();
  /** Whether what the fields take is not all known: a union has yet to choose, or text to be parsed. */
  isUnsure = false;
  /** Whether the other keys are kept as they are, and whether they are read as data. */
  passesOthers = false;
  readsOthers = false;
}

/** The reach into each object of a value. */
export type Survey = Map<unknown, Reach>;

/** A value with the node that would read it. */
interface Pairing {
  readonly node: Node;
  readonly value: unknown;
  readonly dialect: Dialect | undefined;
  /** The levels of recursion above it. */
  readonly depth: number;
  /** False within one of several options of a union. */
  readonly isSure: boolean;
}

export const itemsOf = (list: unknown[]): unknown[] =>
  Array.from({ length: lengthOf(list) }, (_, index) => readItem(list, index));

function reachOf(value: unknown, survey: Survey): Reach {
  if (!survey.has(value)) survey.set(value, new Reach());
  return survey.get(value) as Reach;
}

function exploreFields(
  { fields, others, declared }: ObjectKind,
  pairing: Pairing,
  reach: Reach,
): Pairing[] {
  const input = pairing.value as Dictionary;
  const loose = pairing.dialect?.keys && new LooseKeys(input, declared());
  if (typeof others === "object") {
    reach[others.kind.takesAll && fields.length ? "passesOthers" : "readsOthers"] = true;
  }
  return fields.flatMap((field) => {
    const { path, value, isAmbiguous } = findField(field, input, loose);
    const key = `${path[0]}`;
    if (key !== field.key || path.length > 1) reach.renamed.add(field.key);
    // A declared key that holds undefined is no unknown key.
    if (path.length === 1 || value !== undefined || isAmbiguous) reach.named.add(key);
    if (value === undefined && !isAmbiguous) return [];
    const isEncoded = typeof value === "string" && !!field.node.kind.children;
    reach.isUnsure ||= !pairing.isSure || isEncoded;
    if (pairing.isSure && key === field.key) reach.taken.add(key);
    return { ...pairing, node: field.node, value };
  });
}

/** The nodes that read the same value in a kind's stead. */
function nextFor(kind: Kind, value: object): readonly Node[] | undefined {
  if (has(kind, "parts")) return kind.parts;
  if (has(kind, "next") && kind.inner().kind.takesAll) return [kind.next];
  const tag = has(kind, "tag") ? kind.tag() : undefined;
  return tag?.exact.get(readKey(value, tag.field.source)) ?? safely(() => delegatesOf(kind));
}

/** Notes what a node makes of an object's own keys, and gives the pairings to look at next. */
function explore(pairing: Pairing, value: object, survey: Survey): Pairing[] {
  const { kind } = pairing.node;
  const readers = nextFor(kind, value);
  if (readers) {
    // What `flatMap` will choose is not known.
    if (has(kind, "choose")) reachOf(value, survey).readsOthers = true;
    const isSure = pairing.isSure && !(has(kind, "options") && readers.length > 1);
    const depth = pairing.depth + (kind.defers ? 1 : 0);
    return readers.map((node) => ({ ...pairing, node, isSure, depth }));
  }
  if (has(kind, "fields")) {
    return hasNamedKeys(value) ? exploreFields(kind, pairing, reachOf(value, survey)) : [];
  }
  if (has(kind, "item") && isList(value)) {
    return itemsOf(value).map((item) => ({ ...pairing, node: kind.item, value: item }));
  }
  if (!isPrimitive(kind)) reachOf(value, survey).readsOthers = true;
  if (kind.name !== "dictionary") return [];
  return (keysOf(value) ?? []).map((key) => ({
    ...pairing,
    node: kind.item,
    value: readKey(value, key),
  }));
}

/** What some parts would read of a value. Where their `intersection` recurs, it looks for itself. */
export function surveyOf(
  intersection: Kind,
  parts: readonly Node[],
  value: unknown,
  dialect: Dialect | undefined,
): Survey {
  const survey: Survey = new Map();
  const seen = new Map<object, Set<Node>>();
  const pairings: Pairing[] = parts.map((node) => ({
    node,
    value,
    dialect,
    depth: 0,
    isSure: true,
  }));
  // An array's iterator also yields the items added while it runs.
  for (const pairing of pairings) {
    const { node, value: held } = pairing;
    if (!isObject(held) || node.kind === intersection || pairing.depth > settings.maxDepth) {
      continue;
    }
    if (seen.get(held)?.has(node)) continue;
    seen.set(held, (seen.get(held) ?? new Set<Node>()).add(node));
    const within = { ...pairing, dialect: mergeDialects(pairing.dialect, node.dialect) };
    for (const next of explore(within, held, survey)) pairings.push(next);
  }
  return survey;
}
