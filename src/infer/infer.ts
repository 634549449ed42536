import { isNothing } from "../convert/nothing.js";
import { isFault } from "../core/issue.js";
import { type Dictionary, readKey } from "../core/keys.js";
import { isDictionary, isObject } from "../core/values.js";
import { readJSON } from "../json/read.js";
import { decoded, indexKeys } from "../kinds/helpers/containers.js";
import { typeOf } from "../wrapper/type.js";
import { singular } from "./names.js";
import { findTagged, isKeyedByData, keysIn } from "./objects.js";
import { accepts, type Plan } from "./plan.js";
import { inferScalar } from "./scalars.js";

/** The keys that lead to some values. */
type Words = readonly string[];

// Deeper than this, the compiler gives up on the types.
const MAX_DEPTH = 24;
const PLACEHOLDER = /^(n\/?a|null|none|-)$/i;
const UNKNOWN: Plan = { kind: "unknown" };
const lenient = {};

const itemWords = (words: Words): Words => [...words.slice(0, -1), singular(words.at(-1) ?? "")];

function inferFields(
  objects: readonly Dictionary[],
  words: Words,
  depth: number,
  tag?: [key: string, value: string],
): Plan {
  const fields = keysIn(objects).map((key) => ({
    key,
    plan:
      key === tag?.[0]
        ? ({ kind: "literal", value: tag[1] } as const)
        : inferPlan(
            objects.map((object) => readKey(object, key)),
            [...words, key],
            depth + 1,
          ),
  }));
  return {
    kind: "object",
    fields,
    words: tag ? [...words.slice(0, -1), `${tag[1]} ${words.at(-1)}`] : words,
  };
}

function inferObjects(objects: readonly Dictionary[], words: Words, depth: number): Plan {
  if (isKeyedByData(objects) || !keysIn(objects).length) {
    return {
      kind: "dictionary",
      item: inferPlan(
        objects.flatMap((object) => Object.values(object)),
        itemWords(words),
        depth + 1,
      ),
    };
  }
  const [tag, groups] = findTagged(objects) ?? [];
  if (tag === undefined || !groups) return inferFields(objects, words, depth);
  return {
    kind: "union",
    options: [...groups].map(([value, group]) =>
      inferFields(group, words, depth + 1, [tag, value]),
    ),
  };
}

const inferList = (items: readonly unknown[], words: Words, depth: number): Plan => ({
  kind: "array",
  item: inferPlan(items, itemWords(words), depth + 1),
});

/** The resolver for values that all have one form, if they have. */
function inferUniform(values: readonly unknown[], words: Words, depth: number): Plan | undefined {
  if (values.every(Array.isArray)) return inferList(values.flat(), words, depth);
  if (values.every(isDictionary)) return inferObjects(values, words, depth);
  if (values.some(isObject)) return undefined;
  if (values.every((value) => typeof value === "string" && /^\s*[[{]/.test(value))) {
    const contents = values.map((text) => readJSON(text as string));
    if (!contents.some(isFault)) {
      return { kind: "json", item: inferPlan(contents, words, depth + 1) };
    }
  }
  return inferScalar(values, words.at(-1) ?? "");
}

/** One lenient resolver for containers that come in several forms, if they are one thing. */
function inferMixed(values: readonly unknown[], words: Words, depth: number): Plan | undefined {
  const contents = values
    .map((value) => decoded(value))
    .map((content, index) => (isFault(content) ? values[index] : content));
  const lists = contents.filter((content) => Array.isArray(content)) as unknown[][];
  const others = contents.filter((content) => !Array.isArray(content));
  const indexed = others.filter((content) => lists.length && indexKeys(content)) as Dictionary[];
  // PHP writes an empty object as [].
  if (
    others.length &&
    others.every(isDictionary) &&
    lists.every((list) => !list.length) &&
    indexed.length < others.length
  ) {
    return { ...inferObjects(lists.length ? [...others, {}] : others, words, depth), lenient };
  }
  const items = [...lists.flat(), ...indexed.flatMap((object) => Object.values(object))];
  const lone = others.filter((content) => !indexKeys(content));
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

/** The resolver for values that are neither absent nor null. */
function inferPresent(values: readonly unknown[], words: Words, depth: number): Plan {
  // "N/A" is a word among words, and a placeholder among numbers or objects.
  const isOnlyText = values.every((value) => typeof value === "string");
  const empty = [
    ...new Set(
      isOnlyText
        ? []
        : values.filter((value) => typeof value === "string" && PLACEHOLDER.test(value)),
    ),
  ];
  const solid = values.filter((value) => !isNothing(value) && !empty.includes(value));
  // Blank text among strings is a string; among anything else it means "nothing".
  const isText = solid.every((value) => typeof value === "string");
  const hasBlanks = solid.length < values.length && solid.length > 0;
  const uniform = inferUniform(solid.length ? solid : values, words, depth);
  if (uniform && !hasBlanks) return uniform;
  if (
    uniform &&
    isText &&
    (uniform.kind === "string" || uniform.kind === "enum") &&
    accepts(uniform, values)
  ) {
    return uniform;
  }

  const single = uniform ?? inferMixed(solid, words, depth);
  const plan =
    single && hasBlanks
      ? {
          ...single,
          nullable: true,
          lenient: { ...single.lenient, ...(empty.length > 0 && { empty }) },
        }
      : single;
  if (plan && accepts(plan, values)) return plan;
  // A second try at each level would cost exponential time, so only scalars get one.
  const union = plan && values.some(isObject) ? UNKNOWN : inferUnion(values, words, depth);
  return accepts(union, values) ? union : UNKNOWN;
}

/** A resolver that takes every one of these values with no issue. Undefined is an absent key. */
export function inferPlan(values: readonly unknown[], words: Words, depth = 0): Plan {
  const present = values.filter((value) => value !== undefined && value !== null);
  const plan = present.length && depth < MAX_DEPTH ? inferPresent(present, words, depth) : UNKNOWN;
  if (plan.kind === "unknown") return UNKNOWN;
  return {
    ...plan,
    nullable: plan.nullable || values.includes(null),
    optional: values.includes(undefined),
  };
}
