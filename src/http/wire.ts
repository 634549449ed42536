// A value to send is in the form that the other side's resolver reads. Resolving it would rename
// and map it, so it is trimmed by walking the resolver instead.
import { type Dialect, mergeDialects } from "../convert/dialect.js";
import { Fault, isFault } from "../core/issue.js";
import { type Dictionary, type Key, readKey, writeKey } from "../core/keys.js";
import { limit, settings } from "../core/settings.js";
import { isDictionary, isList, isObject } from "../core/values.js";
import { viewOf } from "../core/view.js";
import { takesAll } from "../interpreter/checks.js";
import { findField, LooseKeys } from "../interpreter/fields.js";
import { attempt } from "../interpreter/interpret.js";
import { readJSON } from "../json/read.js";
import { stringifyJSON } from "../json/stringify.js";
import { choose } from "../kinds/helpers/choose.js";
import { decoded, indexKeys } from "../kinds/helpers/containers.js";
import type { ObjectKind } from "../kinds/object-kind.js";
import type { UnionKind } from "../kinds/union.js";
import { type Kind, type Node, nodeOf } from "../node/node.js";
import { FAIL } from "../run/fail.js";
import { Run } from "../run/run.js";

interface Walk {
  /** Whether keys that a strict object forbids stay, so that checking the result refuses them. */
  readonly keepsForbidden: boolean;
  readonly dialect?: Dialect;
  readonly depth: number;
}

interface Details {
  readonly item: unknown;
  readonly items: readonly unknown[];
  readonly rest?: unknown;
  readonly delimiter?: string;
  readonly next: unknown;
  readonly choose: (value: unknown) => unknown;
}

/** All that either of two trimmings of one value kept. */
function combine(first: unknown, second: unknown): unknown {
  if (first === second || !isObject(first) || !isObject(second)) return first ?? second;
  const result = Array.isArray(first) ? [...(first as unknown[])] : { ...first };
  for (const key of Object.keys(second)) {
    writeKey(result, key, combine(readKey(result, key), readKey(second, key)));
  }
  return result;
}

const nestAt = (path: readonly Key[], value: unknown): unknown =>
  path.reduceRight(
    (inner, key) =>
      typeof key === "number" ? Object.assign([], { [key]: inner }) : { [key]: inner },
    value,
  );

const mapValues = (input: Dictionary, change: (item: unknown) => unknown): Dictionary =>
  Object.fromEntries(Object.entries(input).map(([key, item]) => [key, change(item)]));

function trimObject(
  { fields, others, declared }: ObjectKind,
  input: Dictionary,
  walk: Walk,
): Dictionary {
  const loose = walk.dialect?.keys && new LooseKeys(input, declared());
  const result: Dictionary = {};
  for (const field of fields) {
    const { path, value, isAmbiguous } = findField(field, input, loose);
    if (isAmbiguous) throw new TypeError(`two keys match ${field.source}`);
    if (value === undefined || ignores(field.node)) continue;
    const [key = "", ...rest] = path;
    writeKey(
      result,
      key,
      combine(readKey(result, key), nestAt(rest, trim(field.node, value, walk))),
    );
  }
  if (others === "strip" || (others === "strict" && !walk.keepsForbidden)) return result;
  for (const key of Object.keys(input)) {
    if (declared().has(key) || loose?.used.has(key)) continue;
    writeKey(result, key, others === "strict" ? input[key] : trim(others, input[key], walk));
  }
  return result;
}

/** Trims each item of a list, in any form that an array or a tuple reads. */
function trimItems(
  value: unknown,
  nodeAt: (index: number) => Node | undefined,
  walk: Walk,
): unknown {
  const keys = indexKeys(value);
  const entries = keys?.map((key) => [key, (value as Dictionary)[key]] as const) ?? [
    ...(value as unknown[]).entries(),
  ];
  const kept = entries.flatMap(([key, item]) => {
    const node = nodeAt(Number(key));
    return node
      ? [[key, trim(node, item, walk)] as const]
      : walk.keepsForbidden
        ? [[key, item] as const]
        : [];
  });
  return keys ? Object.fromEntries(kept) : kept.map(([, item]) => item);
}

function trimContainer(kind: Kind, value: unknown, walk: Walk): unknown {
  const details = kind.details as Details;
  const text = decoded(value);
  const content = isFault(text) ? value : text;
  const isListed = isList(content) || !!indexKeys(content);
  let trimmed = content;
  if (kind.name === "object") {
    if (isDictionary(content)) trimmed = trimObject(kind as ObjectKind, content, walk);
  } else if (kind.name === "tuple") {
    const nodeAt = (index: number) =>
      (details.items[index] ?? details.rest)
        ? nodeOf(details.items[index] ?? details.rest)
        : undefined;
    if (isListed) trimmed = trimItems(content, nodeAt, walk);
  } else if (isDictionary(content) && (kind.name === "dictionary" || kind.name === "mapOf")) {
    trimmed = mapValues(content, (item) => trim(nodeOf(details.item), item, walk));
  } else if (kind.name === "mapOf") {
    trimmed = trim(kind.children?.[0]?.node as Node, content, walk);
  } else if (kind.name !== "dictionary") {
    const item = nodeOf(details.item);
    const { delimiter } = details;
    if (!isListed && delimiter && typeof value === "string") {
      return value
        .split(delimiter)
        .map((part) => trim(item, part, walk))
        .join(delimiter);
    }
    if (!isListed) return trim(item, value, walk);
    trimmed = trimItems(content, () => item, walk);
  }
  // What came as JSON text stays text, so that the check sees the form that was given.
  return typeof value === "string" && content !== value ? stringifyJSON(trimmed) : trimmed;
}

/** A value as JSON would hold it, at its top level. */
function asSent(given: unknown): unknown {
  const view = viewOf(given);
  const held = view ? view.value : given;
  const toJSON = isObject(held) && readKey(held, "toJSON");
  const value: unknown = typeof toJSON === "function" ? toJSON.call(held) : held;
  if (!isObject(value) || Array.isArray(value) || isDictionary(value)) return value;
  return value instanceof Set || value instanceof Map ? [...value] : readJSON(stringifyJSON(value));
}

const ignores = ({ kind }: Node): boolean => kind.name === "ignore" || kind.name === "succeed";

/** Trims the JSON inside a string. */
function trimText(inner: Node, value: unknown, walk: Walk): unknown {
  if (typeof value !== "string") return trim(inner, value, walk);
  const content = readJSON(value);
  return content instanceof Fault ? value : stringifyJSON(trim(inner, content, walk));
}

function trim(node: Node, given: unknown, outer: Walk): unknown {
  const { kind } = node;
  const walk = {
    ...outer,
    dialect: mergeDialects(outer.dialect, node.dialect),
    depth: outer.depth + Number(!!kind.recursive),
  };
  if (walk.depth > 2 * settings.maxDepth) {
    throw new RangeError(`a cycle, or nesting past ${limit("maxDepth")}`);
  }
  const value = asSent(given);
  if (!kind.children && !kind.inner) return ignores(node) && isObject(value) ? null : value;
  if (!isObject(value) && typeof value !== "string") return value;

  const details = kind.details as Details;
  const inner = kind.inner?.() as Node;
  const run = Object.assign(new Run(), { dialect: walk.dialect });
  switch (kind.name) {
    case "object":
    case "array":
    case "tuple":
    case "dictionary":
    case "setOf":
    case "mapOf":
      return trimContainer(kind, value, walk);
    case "union": {
      const candidates = (kind as UnionKind).candidatesFor(value, run);
      if (candidates === FAIL) return value;
      return trim(
        candidates[1] ? choose(candidates, value, run).option : (candidates[0] as Node),
        value,
        walk,
      );
    }
    case "intersection":
      return kind.children?.map((part) => trim(part.node, value, walk)).reduce(combine);
    case "json":
      return trimText(inner, value, walk);
    case "pipe":
      // A first resolver that takes anything declares nothing, so the next decides what is sent.
      return inner.kind.name === "json" && takesAll((inner.kind.inner?.() as Node).kind)
        ? trimText(nodeOf(details.next), value, walk)
        : trim(takesAll(inner.kind) ? nodeOf(details.next) : inner, value, walk);
    case "flatMap": {
      const first = attempt(inner, value, run);
      if (first === FAIL) return value;
      const chosen = trim(nodeOf(details.choose(first)), value, walk);
      return takesAll(inner.kind) ? chosen : combine(trim(inner, value, walk), chosen);
    }
    default:
      return inner ? trim(inner, value, walk) : value;
  }
}

/**
 * The JSON text of a value with only the keys that a resolver declares, at every depth; undefined
 * for undefined. What the resolver cannot read is left as it is, so check the text before sending.
 */
export function toWire(node: Node, value: unknown, keepsForbidden: boolean): string | undefined {
  return value === undefined
    ? undefined
    : stringifyJSON(trim(node, value, { keepsForbidden, depth: 0 }));
}
