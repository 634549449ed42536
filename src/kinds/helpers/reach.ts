// Which keys of a value a resolver would read, found without reading it: no callback runs.
import { type Dialect, mergeDialects } from "../../convert/dialect.js";
import { type Dictionary, keysOf, lengthOf, readItem, readKey, safely } from "../../core/keys.js";
import { hasNamedKeys, isList, isObject } from "../../core/values.js";
import { findField } from "../../interpreter/fields.js";
import { LooseKeys } from "../../interpreter/loose-keys.js";
import { delegatesOf, has, isPrimitive } from "../../node/node.js";
import type { Kind, Node, ObjectKind } from "../../node/structure.js";

/** What a resolver makes of one object's keys. */
export interface Reach {
  /** The keys that a field reads. */
  readonly named: Set<string>;
  /** Of those, the ones that surely give the result's key of the same name. */
  readonly taken: Set<string>;
  /** The keys that a field gives the result from some other place. */
  readonly renamed: Set<string>;
  /** Whether what the fields take is not all known: a union has yet to choose, or text to be parsed. */
  isUnsure: boolean;
  /** Whether the other keys are kept as they are, and whether they are read as data. */
  passesOthers: boolean;
  readsOthers: boolean;
}

/** The reach into each object of a value, down to `MAX_DEPTH`. */
export type Survey = Map<unknown, Reach>;

// Deeper than this, a recursive resolver would survey the same data again at each level.
const MAX_DEPTH = 4;

interface Spot {
  readonly dialect: Dialect | undefined;
  /** How many more levels to go down. */
  readonly levels: number;
  /** False within one of several options of a union. */
  readonly isSure: boolean;
  /** The nodes that were asked about this same value. */
  readonly asked: Set<Node>;
}

function reachOf(value: object, survey: Survey): Reach {
  const reach = survey.get(value) ?? {
    named: new Set(),
    taken: new Set(),
    renamed: new Set(),
    isUnsure: false,
    passesOthers: false,
    readsOthers: false,
  };
  survey.set(value, reach);
  return reach;
}

const below = (spot: Spot): Spot => ({ ...spot, levels: spot.levels - 1, asked: new Set() });

function exploreFields(
  { fields, others, declared }: ObjectKind,
  input: Dictionary,
  spot: Spot,
  survey: Survey,
): void {
  const reach = reachOf(input, survey);
  const loose = spot.dialect?.keys && new LooseKeys(input, declared());
  for (const field of fields) {
    const { path, value, isAmbiguous } = findField(field, input, loose);
    const key = `${path[0]}`;
    if (key !== field.key || path.length > 1) reach.renamed.add(field.key);
    if (value === undefined && !isAmbiguous) continue;
    const isEncoded = typeof value === "string" && !!field.node.kind.children;
    reach.isUnsure ||= !spot.isSure || isEncoded;
    reach.named.add(key);
    if (spot.isSure && key === field.key) reach.taken.add(key);
    explore(field.node, value, below(spot), survey);
  }
  if (typeof others === "string") return;
  if (others.kind.takesAll && fields.length) reach.passesOthers = true;
  else reach.readsOthers = true;
}

/** The nodes that read the same value in a kind's stead. */
export function readersOf(kind: Kind, value: unknown): readonly Node[] | undefined {
  if (has(kind, "parts")) return kind.parts;
  if (has(kind, "next") && kind.inner().kind.takesAll) return [kind.next];
  const tag = has(kind, "tag") && kind.tag();
  const named =
    tag && isObject(value) ? tag.exact.get(readKey(value, tag.field.source)) : undefined;
  return named ?? safely(() => delegatesOf(kind));
}

function explore(node: Node, value: unknown, outer: Spot, survey: Survey): void {
  const { kind } = node;
  if (!isObject(value) || outer.levels < 0 || outer.asked.has(node)) return;
  outer.asked.add(node);
  const spot = { ...outer, dialect: mergeDialects(outer.dialect, node.dialect) };
  const readers = readersOf(kind, value);

  if (readers) {
    const isSure = spot.isSure && !(has(kind, "options") && readers.length > 1);
    for (const reader of readers) explore(reader, value, { ...spot, isSure }, survey);
    // What `flatMap` will choose is not known.
    if (has(kind, "choose")) reachOf(value, survey).readsOthers = true;
  } else if (has(kind, "fields")) {
    if (hasNamedKeys(value)) exploreFields(kind, value, spot, survey);
  } else if (has(kind, "item") && isList(value)) {
    for (const item of spot.levels ? itemsOf(value) : []) {
      explore(kind.item, item, below(spot), survey);
    }
  } else if (!isPrimitive(kind)) {
    reachOf(value, survey).readsOthers = true;
    if (kind.name !== "dictionary" || !spot.levels) return;
    for (const key of keysOf(value) ?? []) {
      explore(kind.item, readKey(value, key), below(spot), survey);
    }
  }
}

export const itemsOf = (list: unknown[], most = Infinity): unknown[] =>
  Array.from({ length: Math.min(lengthOf(list), most) }, (_, index) => readItem(list, index));

/** What some nodes would read of a value, between them. */
export function surveyOf(
  nodes: readonly Node[],
  value: unknown,
  dialect: Dialect | undefined,
  levels = MAX_DEPTH,
): Survey {
  const survey: Survey = new Map();
  const spot = { dialect, levels, isSure: true, asked: new Set<Node>() };
  for (const node of nodes) explore(node, value, spot, survey);
  return survey;
}
