import { indexKeys } from "../../base/convert/list.js";
import { isNothing } from "../../base/convert/nothing.js";
import { type Dictionary, readKey } from "../../base/core/keys.js";
import { isDictionary, isObject } from "../../base/core/values.js";
import { contentOf, decoded } from "../../resolver/kinds/helpers/containers.js";
import { SafeAny } from "../../wrapper/safe-any.js";
import { typeOf } from "../../wrapper/type.js";
import { accepts } from "../plan/build.js";
import { singular } from "../plan/names.js";
import { type Plan, UNKNOWN, withNote } from "../plan/plan.js";
import { fractionsIn, samplesOf } from "./hints.js";
import { holdsMaps, looksLikeMap } from "./maps.js";
import { NOTES } from "./notes.js";
import { findTagged, isKeyedByData, keysIn } from "./objects.js";
import { inferScalar, isPlaceholder } from "./scalars.js";
import { familiesIn } from "./siblings.js";
import { findTree, linkPlan, type Tree } from "./trees.js";
import { findColumns } from "./tuples.js";

/** Where some values were found, and what is known of them besides. */
interface Setting {
  /** The keys that lead to them. */
  readonly words: readonly string[];
  readonly depth: number;
  /** Those of them that look like integers and were written as fractions. */
  readonly fractions: readonly number[];
}

// Deeper than this, the compiler gives up on the types.
const MAX_DEPTH = 24;
const lenient = {};

const keyOf = ({ words }: Setting): string => words.at(-1) ?? "";

const below = (at: Setting, fractions = at.fractions, words = at.words): Setting => ({
  words,
  depth: at.depth + 1,
  fractions,
});

const isJSONText = (value: unknown): boolean => typeof value === "string" && /^\s*[[{]/.test(value);

/** The values of some JSON texts, with their hints. A broken one is undefined. */
const contentsOf = (texts: readonly unknown[]): unknown[] =>
  samplesOf(texts.map((text) => SafeAny.parseJSON(text as string)));

const membersOf = (holders: readonly object[]): unknown[] =>
  holders.flatMap((holder): unknown[] => Object.values(holder));

function inferFields(
  objects: readonly Dictionary[],
  at: Setting,
  tree?: Tree,
  tag?: [key: string, value: string],
): Plan {
  const { words } = at;
  const families = familiesIn(objects);
  const valuesAt = (key: string): unknown[] => objects.map((object) => readKey(object, key));
  function inferField(key: string): Plan {
    if (key === tag?.[0]) return { kind: "literal", value: tag[1] };
    if (tree?.links.includes(key)) return linkPlan(tree, key, valuesAt(key));
    const family = families.get(key);
    const within = below(at, fractionsIn(objects, family ?? [key]), [...words, key]);
    return inferAt(valuesAt(key), within, family?.flatMap(valuesAt));
  }
  return {
    kind: "object",
    fields: keysIn(objects).map((key) => ({ key, plan: inferField(key) })),
    words: tag ? [...words.slice(0, -1), `${tag[1]} ${words.at(-1)}`] : words,
  };
}

/** One object, or a union of them if a key tags them. */
function inferRecords(objects: readonly Dictionary[], at: Setting, tree?: Tree): Plan {
  const [tag, groups] = findTagged(objects) ?? [];
  if (tag === undefined || !groups) return inferFields(objects, at, tree);
  // An open union gives { [tag]: "unknown", raw }, so it needs both words for itself.
  const canOpen =
    !/^(raw[-_ ]*|__proto__)$/i.test(tag) &&
    ![...groups.keys()].some((value) => /^unknown$/i.test(value));
  return {
    kind: "union",
    options: [...groups].map(([value, group]) => inferFields(group, below(at), tree, [tag, value])),
    open: canOpen ? tag : undefined,
    notes: [...groups.values()].some(({ length }) => length === 1) ? [NOTES.fewOptions] : [],
    words: at.words,
  };
}

/** The resolver for the members of some lists or maps, and for values that stand alone in a list's stead. */
function inferItems(holders: readonly object[], at: Setting, lone: readonly unknown[] = []): Plan {
  const items = [...membersOf(holders), ...lone];
  if (!items.length) return withNote(UNKNOWN, NOTES.onlyEmpty);
  const words = [...at.words.slice(0, -1), singular(keyOf(at))];
  return inferAt(
    items,
    below(at, fractionsIn(holders).concat(lone.length ? at.fractions : []), words),
  );
}

function inferObjects(objects: readonly Dictionary[], at: Setting): Plan {
  if (!keysIn(objects).length || isKeyedByData(objects) || looksLikeMap(objects, keyOf(at))) {
    return { kind: "dictionary", item: inferItems(objects, at) };
  }
  const tree = findTree(objects);
  if (!tree) return inferRecords(objects, at);
  tree.definition.plan = inferRecords(tree.nodes, at, tree);
  return { kind: "ref", to: tree.definition };
}

function inferLists(lists: readonly unknown[][], at: Setting): Plan {
  const columns = findColumns(lists);
  if (!columns) return { kind: "array", item: inferItems(lists, at) };
  return {
    kind: "tuple",
    // The list's key does not say what any one position means.
    items: columns.map((cells, index) =>
      inferAt(cells, below(at, fractionsIn(lists, [index]), [...at.words, "part"])),
    ),
    notes: lists.length === 1 ? [NOTES.oneRow] : [],
    words: at.words,
  };
}

/** The resolver for values that all have one form, if they have. */
function inferUniform(values: readonly unknown[], at: Setting): Plan | undefined {
  if (values.every(Array.isArray)) return inferLists(values, at);
  if (values.every(isDictionary)) return inferObjects(values, at);
  if (values.some(isObject)) return undefined;
  if (values.every(isJSONText)) {
    const contents = contentsOf(values);
    if (!contents.includes(undefined)) {
      return { kind: "json", item: inferAt(contents, below(at, [])) };
    }
  }
  return inferScalar(values, keyOf(at), at.fractions.length > 0);
}

/** Whether a value is a list written as an object. Keys that do not start at 0 are ids. */
function isNumberedList(value: unknown, mayHaveGaps: boolean): boolean {
  const keys = indexKeys(value);
  return !!keys?.every((key, index) => key === String(index) || (mayHaveGaps && index > 0));
}

/** One lenient resolver for containers that come in several forms, if they are one thing. */
function inferMixed(values: readonly unknown[], at: Setting): Plan | undefined {
  const contents = values.map((value) =>
    contentOf(isJSONText(value) ? (contentsOf([value])[0] ?? value) : value),
  );
  const lists = contents.filter((content) => Array.isArray(content)) as unknown[][];
  const others = contents.filter((content) => !Array.isArray(content));
  const hasItems = lists.some((list) => list.length);
  const isList = (content: unknown): content is Dictionary => isNumberedList(content, hasItems);
  const indexed = lists.length ? others.filter(isList) : [];
  if (!lists.length && others.every(isDictionary)) {
    return { ...inferObjects(others, at), lenient };
  }
  const holders = [...lists, ...indexed];
  const items = membersOf(holders);
  const lone = others.filter((content) => !isList(content));
  if (lists.length && holdsMaps(lone, items)) {
    // A list would lose the keys, and a dictionary would invent some, so each form stays.
    if (!lone.every(isDictionary) || !values.every(isObject)) return undefined;
    const item = inferItems([...holders, ...lone], below(at));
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
    ? { kind: "array", item: inferItems(holders, at, lone), lenient }
    : undefined;
}

/** An option for each type. An array goes last, since it would convert what the others read. */
function inferUnion(values: readonly unknown[], at: Setting): Plan {
  const options = (["string", "number", "boolean", "dictionary", "array"] as const).flatMap(
    (type) => {
      const own = values.filter((value) => typeOf(value) === type);
      if (!own.length) return [];
      return type === "string"
        ? { kind: type }
        : (inferUniform(own, below(at, type === "number" ? at.fractions : [])) ?? UNKNOWN);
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
function inferPresent(values: readonly unknown[], at: Setting): Plan {
  const empty = placeholdersIn(values);
  const isEmpty = (value: unknown): boolean =>
    isEmptyList(value) ? empty.some(isEmptyList) : isNothing(value) || empty.includes(value);
  const solid = values.filter((value) => !isEmpty(value));
  const hasBlanks = solid.length < values.length && solid.length > 0;
  const uniform = inferUniform(solid.length ? solid : values, at);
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

  const single = text ?? inferMixed(solid, at);
  const plan = single && hasBlanks ? orNothing(single, empty, values) : single;
  if (plan && accepts(plan, values)) return plan;
  // A second try at each level would cost exponential time, so only scalars get one.
  const union = plan && values.some(isObject) ? UNKNOWN : inferUnion(values, at);
  return accepts(union, values) ? union : UNKNOWN;
}

const isPresent = (value: unknown): boolean => value !== undefined && value !== null;

/** With a `pool` that holds these values and more, the resolver's kind is the one for them all. */
function inferAt(values: readonly unknown[], at: Setting, pool = values): Plan {
  const present = pool.filter(isPresent);
  if (!present.length && values.includes(null)) return withNote(UNKNOWN, NOTES.onlyNull);
  const plan = present.length && at.depth < MAX_DEPTH ? inferPresent(present, at) : UNKNOWN;
  if (plan.kind === "unknown") return UNKNOWN;
  return {
    ...plan,
    nullable: plan.nullable || values.includes(null),
    optional: values.includes(undefined),
    seen: { key: keyOf(at), values: present, fractions: at.fractions },
  };
}

/** A resolver that takes every one of these samples with no issue. Undefined is an absent key. */
export const inferPlan = (samples: readonly unknown[], words: readonly string[]): Plan =>
  inferAt(samples, { words, depth: 0, fractions: fractionsIn([samples]) });
