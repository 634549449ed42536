import { indexKeys } from "../../base/convert/list.js";
import { isNothing } from "../../base/convert/nothing.js";
import { isFault } from "../../base/core/issue.js";
import { type Dictionary, readKey } from "../../base/core/keys.js";
import { isDictionary, isObject } from "../../base/core/values.js";
import { readJSON } from "../../base/json/read.js";
import { decoded } from "../../resolver/kinds/helpers/containers.js";
import { typeOf } from "../../wrapper/type.js";
import { accepts } from "../plan/build.js";
import { singular } from "../plan/names.js";
import { type Plan, UNKNOWN, withNote } from "../plan/plan.js";
import { withFractions } from "./fractions.js";
import { holdsMaps, looksLikeMap } from "./maps.js";
import { NOTES } from "./notes.js";
import { findTagged, isKeyedByData, keysIn } from "./objects.js";
import { inferScalar, isPlaceholder } from "./scalars.js";
import { poolsOf } from "./siblings.js";
import { findTree, linkPlan, type Tree } from "./trees.js";
import { findColumns } from "./tuples.js";

/** The keys that lead to some values. */
type Words = readonly string[];

// Deeper than this, the compiler gives up on the types.
const MAX_DEPTH = 24;
const lenient = {};

const itemWords = (words: Words): Words => [...words.slice(0, -1), singular(words.at(-1) ?? "")];

function inferFields(
  objects: readonly Dictionary[],
  words: Words,
  depth: number,
  tree?: Tree,
  tag?: [key: string, value: string],
): Plan {
  const pools = poolsOf(objects);
  function inferField(key: string): Plan {
    if (key === tag?.[0]) return { kind: "literal", value: tag[1] };
    const values = objects.map((object) => readKey(object, key));
    if (tree?.links.includes(key)) return linkPlan(tree, key, values);
    return inferPlan(values, [...words, key], depth + 1, pools.get(key));
  }
  return {
    kind: "object",
    fields: keysIn(objects).map((key) => ({ key, plan: inferField(key) })),
    words: tag ? [...words.slice(0, -1), `${tag[1]} ${words.at(-1)}`] : words,
  };
}

/** One object, or a union of them if a key tags them. */
function inferRecords(
  objects: readonly Dictionary[],
  words: Words,
  depth: number,
  tree?: Tree,
): Plan {
  const [tag, groups] = findTagged(objects) ?? [];
  if (tag === undefined || !groups) return inferFields(objects, words, depth, tree);
  // An open union gives { [tag]: "unknown", raw }, so it needs both words for itself.
  const canOpen =
    !/^(raw[-_ ]*|__proto__)$/i.test(tag) &&
    ![...groups.keys()].some((value) => /^unknown$/i.test(value));
  return {
    kind: "union",
    options: [...groups].map(([value, group]) =>
      inferFields(group, words, depth + 1, tree, [tag, value]),
    ),
    open: canOpen ? tag : undefined,
    notes: [...groups.values()].some(({ length }) => length === 1) ? [NOTES.fewOptions] : [],
    words,
  };
}

const inferItems = (items: readonly unknown[], words: Words, depth: number): Plan =>
  items.length ? inferPlan(items, itemWords(words), depth + 1) : withNote(UNKNOWN, NOTES.onlyEmpty);

function inferObjects(objects: readonly Dictionary[], words: Words, depth: number): Plan {
  if (
    !keysIn(objects).length ||
    isKeyedByData(objects) ||
    looksLikeMap(objects, words.at(-1) ?? "")
  ) {
    const items = objects.flatMap((object) => Object.values(object));
    return { kind: "dictionary", item: inferItems(items, words, depth) };
  }
  const tree = findTree(objects);
  if (!tree) return inferRecords(objects, words, depth);
  tree.definition.plan = inferRecords(tree.nodes, words, depth, tree);
  return { kind: "ref", to: tree.definition };
}

const inferList = (items: readonly unknown[], words: Words, depth: number): Plan => ({
  kind: "array",
  item: inferItems(items, words, depth),
});

function inferLists(lists: readonly unknown[][], words: Words, depth: number): Plan {
  const columns = findColumns(lists);
  if (!columns) return inferList(lists.flat(), words, depth);
  return {
    kind: "tuple",
    // The list's key does not say what any one position means.
    items: columns.map((cells) => inferPlan(cells, [...words, "part"], depth + 1)),
    notes: lists.length === 1 ? [NOTES.oneRow] : [],
    words,
  };
}

/** The resolver for values that all have one form, if they have. */
function inferUniform(values: readonly unknown[], words: Words, depth: number): Plan | undefined {
  if (values.every(Array.isArray)) return inferLists(values, words, depth);
  if (values.every(isDictionary)) return inferObjects(values, words, depth);
  if (values.some(isObject)) return undefined;
  if (values.every((value) => typeof value === "string" && /^\s*[[{]/.test(value))) {
    const contents = values.map((text) => readJSON(withFractions(text as string)));
    if (!contents.some(isFault)) {
      return { kind: "json", item: inferPlan(contents, words, depth + 1) };
    }
  }
  return inferScalar(values, words.at(-1) ?? "");
}

/** Whether a value is a list written as an object. Keys that do not start at 0 are ids. */
function isNumberedList(value: unknown, mayHaveGaps: boolean): boolean {
  const keys = indexKeys(value);
  return !!keys?.every((key, index) => key === String(index) || (mayHaveGaps && index > 0));
}

/** One lenient resolver for containers that come in several forms, if they are one thing. */
function inferMixed(values: readonly unknown[], words: Words, depth: number): Plan | undefined {
  const contents = values
    .map((value) => decoded(value))
    .map((content, index) => (isFault(content) ? values[index] : content));
  const lists = contents.filter((content) => Array.isArray(content)) as unknown[][];
  const others = contents.filter((content) => !Array.isArray(content));
  const hasItems = lists.some((list) => list.length);
  const isList = (content: unknown): content is Dictionary => isNumberedList(content, hasItems);
  const indexed = lists.length ? others.filter(isList) : [];
  if (!lists.length && others.every(isDictionary)) {
    return { ...inferObjects(others, words, depth), lenient };
  }
  const items = [...lists.flat(), ...indexed.flatMap((object) => Object.values(object))];
  const lone = others.filter((content) => !isList(content));
  if (lists.length && holdsMaps(lone, items)) {
    // A list would lose the keys, and a dictionary would invent some, so each form stays.
    if (!lone.every(isDictionary) || !values.every(isObject)) return undefined;
    const item = inferItems(
      [...items, ...lone.flatMap((map) => Object.values(map))],
      words,
      depth + 1,
    );
    return {
      kind: "union",
      options: [
        { kind: "dictionary", item },
        { kind: "array", item },
      ],
    };
  }
  const isAlike =
    new Set([...items, ...lone].filter((item) => item !== null).map(isObject)).size <= 1;
  return lists.length && isAlike
    ? { ...inferList([...items, ...lone], words, depth), lenient }
    : undefined;
}

/** An option for each type. An array goes last, since it would convert what the others read. */
function inferUnion(values: readonly unknown[], words: Words, depth: number): Plan {
  const options = (["string", "number", "boolean", "dictionary", "array"] as const).flatMap(
    (type) => {
      const own = values.filter((value) => typeOf(value) === type);
      if (!own.length) return [];
      return type === "string" ? { kind: type } : (inferUniform(own, words, depth + 1) ?? UNKNOWN);
    },
  );
  return options.length > 1 && !options.includes(UNKNOWN) ? { kind: "union", options } : UNKNOWN;
}

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && !value.length;

/** The values that stand for "nothing" among these. */
function placeholdersIn(values: readonly unknown[]): unknown[] {
  // "N/A" is a word among words, and a placeholder among numbers or objects.
  const others = values.filter((value) => !isEmptyList(value) && !isNothing(value));
  const words = others.every((value) => typeof value === "string")
    ? []
    : others.filter(isPlaceholder);
  // PHP and XML write nothing as []. It is a list only where some other value is one.
  const contents = others.filter((value) => !isPlaceholder(value)).map((value) => decoded(value));
  const isAmongLists = contents.some(
    (content) => Array.isArray(content) || isNumberedList(content, false),
  );
  const hasList = contents.length > 0 && !isAmongLists && values.some(isEmptyList);
  return [...new Set(words), ...(hasList ? [[]] : [])];
}

/** A plan that also takes blank text and these placeholders, as null. An empty map stays a map. */
function orNothing(plan: Plan, empty: readonly unknown[], values: readonly unknown[]): Plan {
  const isMap = plan.kind === "dictionary";
  const own = empty.filter((value) => !(isMap && isEmptyList(value)));
  return {
    ...plan,
    nullable: own.length > 0 || values.some(isNothing),
    lenient: { ...plan.lenient, ...(own.length > 0 && { empty: own }) },
  };
}

/** The resolver for values that are neither absent nor null. */
function inferPresent(values: readonly unknown[], words: Words, depth: number): Plan {
  const empty = placeholdersIn(values);
  const isEmpty = (value: unknown): boolean =>
    isEmptyList(value) ? empty.some(isEmptyList) : isNothing(value) || empty.includes(value);
  const solid = values.filter((value) => !isEmpty(value));
  const hasBlanks = solid.length < values.length && solid.length > 0;
  const uniform = inferUniform(solid.length ? solid : values, words, depth);
  if (uniform && !hasBlanks) return uniform;
  // Blank text among strings is a string; among anything else it means "nothing".
  const blanks = values.filter(isNothing).filter((value) => typeof value === "string");
  const text =
    uniform?.kind === "enum"
      ? { ...uniform, values: [...uniform.values, ...new Set(blanks)] }
      : uniform;
  const isText =
    /^(string|enum)$/.test(text?.kind ?? "") && values.every((value) => typeof value === "string");
  if (text && isText && accepts(text, values)) return text;

  const single = text ?? inferMixed(solid, words, depth);
  const plan = single && hasBlanks ? orNothing(single, empty, values) : single;
  if (plan && accepts(plan, values)) return plan;
  // A second try at each level would cost exponential time, so only scalars get one.
  const union = plan && values.some(isObject) ? UNKNOWN : inferUnion(values, words, depth);
  return accepts(union, values) ? union : UNKNOWN;
}

const isPresent = (value: unknown): boolean => value !== undefined && value !== null;

/**
 * A resolver that takes every one of these values with no issue. Undefined is an absent key. With a
 * `pool` that holds these values and more, its kind is the one for them all.
 */
export function inferPlan(
  values: readonly unknown[],
  words: Words,
  depth = 0,
  pool = values,
): Plan {
  const present = pool.filter(isPresent);
  if (!present.length && values.includes(null)) return withNote(UNKNOWN, NOTES.onlyNull);
  const plan = present.length && depth < MAX_DEPTH ? inferPresent(present, words, depth) : UNKNOWN;
  if (plan.kind === "unknown") return UNKNOWN;
  return {
    ...plan,
    nullable: plan.nullable || values.includes(null),
    optional: values.includes(undefined),
    seen: { key: words.at(-1) ?? "", values: present },
  };
}
