// Whether a resolver would leave all of a value's data unread, in whatever form the value comes.
// It is found without reading the value: no callback runs.
import { type Dialect, mergeDialects } from "../../convert/dialect.js";
import { isSingleton } from "../../convert/singleton.js";
import { isFault } from "../../core/issue.js";
import { keysOf, readItem, readKey } from "../../core/keys.js";
import { hasNamedKeys, isDictionary, isList, isObject } from "../../core/values.js";
import { findField } from "../../interpreter/fields.js";
import { LooseKeys } from "../../interpreter/loose-keys.js";
import { readJSON } from "../../json/read.js";
import { has, isPrimitive } from "../../node/node.js";
import type { Kind, Node, ObjectKind } from "../../node/structure.js";
import { entriesOf, membersOf } from "./collection.js";
import { contentOf, dictionaryOf, indexKeys } from "./containers.js";
import { itemsOf, readersOf } from "./reach.js";

/** `"nothing"` is for a value that holds no data, or that the resolver would refuse outright. */
type Sight = "sees" | "blind" | "nothing";

// Deeper than this, a recursive resolver would look at the same data again at each level.
const MAX_LEVELS = 6;
// A list is judged by its first few items.
const SAMPLE = 8;

/** A value, with the node that would read it. */
type Part = readonly [node: Node, value: unknown];

/** JSON text may stand behind a guard or in a call, so a bracket need not come first. */
const mayHoldData = (value: unknown): boolean =>
  isObject(value) || (typeof value === "string" && /[[{]/.test(value));

/** What `json` would find in a value; the value itself if it is no JSON text. */
function parsed(value: unknown): unknown {
  const content = typeof value === "string" ? readJSON(value) : value;
  return isFault(content) ? value : content;
}

/** Blind if some of the things are, and none sees. */
function sightOfAll<T>(things: readonly T[], sightOfOne: (thing: T) => Sight): Sight {
  let all: Sight = "nothing";
  for (const thing of things) {
    const sight = sightOfOne(thing);
    if (sight === "sees") return sight;
    if (sight === "blind") all = sight;
  }
  return all;
}

/** What an object would read of a value; undefined if that has no keys. */
function partsOfRecord(kind: ObjectKind, content: object, dialect?: Dialect): Part[] | undefined {
  const record = hasNamedKeys(content) ? content : dictionaryOf(content);
  const keys = record && keysOf(record);
  if (!record || !keys?.length) return undefined;
  const { fields, others } = kind;
  const loose = dialect?.keys && new LooseKeys(record, kind.declared());
  const parts = fields.flatMap((field): Part[] => {
    const { value, isAmbiguous } = findField(field, record, loose);
    return value === undefined && !isAmbiguous ? [] : [[field.node, value]];
  });
  if (typeof others === "string") return parts;
  const rest = keys.filter((key) => kind.isOther(key, loose));
  return parts.concat(rest.map((key) => [others, readKey(record, key)]));
}

/** The first items of a list, or of an object that has indexes for keys. */
const firstItems = (content: object, most: number): unknown[] | undefined =>
  isList(content)
    ? itemsOf(content, most)
    : indexKeys(content)
        ?.slice(0, most)
        .map((key) => readKey(content, key));

/** What a collection would read of a value; undefined for any other kind. */
function partsOfCollection(kind: Kind, content: object): Part[] | undefined {
  if (kind.name === "tuple") {
    const items = firstItems(content, kind.items.length + SAMPLE) ?? [];
    return items.flatMap((item, at): Part[] => {
      const node = kind.items.at(at) ?? kind.rest;
      return node ? [[node, item]] : [];
    });
  }
  if (kind.name === "array" || kind.name === "setOf") {
    const members = kind.name === "setOf" && !isDictionary(content) && membersOf(content);
    const items = firstItems(members || content, SAMPLE) ?? [content];
    return items.filter(mayHoldData).map((item) => [kind.item, item]);
  }
  if (kind.name !== "dictionary" && kind.name !== "mapOf") return undefined;
  const record = dictionaryOf(content);
  if (record) return (keysOf(record) ?? []).map((key) => [kind.item, readKey(record, key)]);
  const pairs = kind.name === "mapOf" ? firstItems(entriesOf(content) ?? content, SAMPLE) : [];
  return (pairs ?? []).filter(isList).map((pair) => [kind.item, readItem(pair, 1)]);
}

/** `asked` holds the nodes that were asked about this same value. */
function sightOf(
  [node, given]: Part,
  outer: Dialect | undefined,
  levels: number,
  asked: readonly Node[] = [],
): Sight {
  const { kind } = node;
  if (asked.includes(node)) return "nothing";
  if (isPrimitive(kind)) return kind.fits(given) || !mayHoldData(given) ? "sees" : "nothing";
  if (!levels || !mayHoldData(given) || !(kind.children ?? kind.inner)) return "sees";
  // What `flatMap` will choose is not known.
  if (has(kind, "choose")) return "sees";

  const dialect = mergeDialects(outer, node.dialect);
  const readers = readersOf(kind, given);
  if (readers) {
    const value = kind.decodes ? parsed(given) : given;
    return sightOfAll(readers, (one) => sightOf([one, value], dialect, levels, [...asked, node]));
  }

  const isBoxed = !kind.mayReadList && isSingleton(given, dialect);
  const content = contentOf(isBoxed ? readItem(given, 0) : given);
  if (!isObject(content)) return "sees";
  const sightOfPart = (part: Part): Sight => sightOf(part, dialect, levels - 1);
  if (!has(kind, "fields")) {
    const parts = partsOfCollection(kind, content)?.filter(([, item]) => item !== null);
    return parts ? sightOfAll(parts, sightOfPart) : "sees";
  }
  const parts = partsOfRecord(kind, content, dialect);
  if (!parts) return "nothing";
  return parts.every((part) => sightOfPart(part) === "blind") ? "blind" : "sees";
}

/** Whether a value has keys, and nothing under any of them would reach a node's result. */
export function readsNoData(node: Node, value: unknown, dialect: Dialect | undefined): boolean {
  // Most records show at their first field that they are read.
  const readsScalar =
    isObject(value) &&
    has(node.kind, "fields") &&
    node.kind.fields.some(({ source, routes }) => {
      const item = routes ? undefined : readKey(value, source);
      return item !== undefined && !mayHoldData(item);
    });
  return !readsScalar && sightOf([node, value], dialect, MAX_LEVELS) === "blind";
}
