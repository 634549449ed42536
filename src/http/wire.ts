// A value to send is in the form that the other side's resolver reads. Resolving it would rename
// and map it, so it is trimmed by walking the resolver instead.
import { type Dialect, mergeDialects } from "../convert/dialect.js";
import { Fault } from "../core/issue.js";
import { type Dictionary, type Key, readKey, writeKey } from "../core/keys.js";
import { limit, settings } from "../core/settings.js";
import { hasNamedKeys, isDictionary, isList, isObject } from "../core/values.js";
import { viewOf } from "../core/view.js";
import { findField } from "../interpreter/fields.js";
import { attempt } from "../interpreter/interpret.js";
import { LooseKeys } from "../interpreter/loose-keys.js";
import { readJSON } from "../json/read.js";
import { stringifyJSON } from "../json/stringify.js";
import { choose } from "../kinds/helpers/choose.js";
import { contentOf, indexKeys } from "../kinds/helpers/containers.js";
import { nodeOf } from "../node/node.js";
import type { FlatMapKind, Node, ObjectKind, PipeKind, UnionKind } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import { Run } from "../run/run.js";

interface Walk {
  /** Whether keys that a strict object forbids stay, so that checking the result refuses them. */
  readonly keepsForbidden: boolean;
  readonly dialect?: Dialect;
  readonly depth: number;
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

const trimValues = (node: Node, input: Dictionary, walk: Walk): Dictionary =>
  Object.fromEntries(Object.entries(input).map(([key, item]) => [key, trim(node, item, walk)]));

function trimObject(
  { fields, others, declared, isOther }: ObjectKind,
  input: Dictionary,
  walk: Walk,
): Dictionary {
  const loose = walk.dialect?.keys && new LooseKeys(input, declared());
  const result: Dictionary = {};
  for (const field of fields) {
    const { path, value, isAmbiguous } = findField(field, input, loose);
    if (isAmbiguous) throw new TypeError(`two keys match ${field.source}`);
    if (value === undefined || field.node.kind.ignoresInput) continue;
    const [key = "", ...rest] = path;
    writeKey(
      result,
      key,
      combine(readKey(result, key), nestAt(rest, trim(field.node, value, walk))),
    );
  }
  if (others === "strip" || (others === "strict" && !walk.keepsForbidden)) return result;
  for (const key of Object.keys(input)) {
    if (!isOther(key, loose)) continue;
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
    if (node) return [[key, trim(node, item, walk)] as const];
    return walk.keepsForbidden ? [[key, item] as const] : [];
  });
  return keys ? Object.fromEntries(kept) : kept.map(([, item]) => item);
}

const isListed = (content: unknown): boolean => isList(content) || !!indexKeys(content);

/** Changes a container. What came as JSON text stays text, so that the check sees that form. */
function within(value: unknown, change: (content: unknown) => unknown): unknown {
  const content = contentOf(value);
  const changed = change(content);
  return content === value ? changed : stringifyJSON(changed);
}

function trimList(item: Node, delimiter: string | undefined, value: unknown, walk: Walk): unknown {
  if (isListed(contentOf(value))) return within(value, (list) => trimItems(list, () => item, walk));
  if (!delimiter || typeof value !== "string") return trim(item, value, walk);
  return value
    .split(delimiter)
    .map((part) => trim(item, part, walk))
    .join(delimiter);
}

/** A value as JSON would hold it, at its top level. */
function asSent(given: unknown): unknown {
  const view = viewOf(given);
  const held = view ? view.value : given;
  const toJSON = isObject(held) && readKey(held, "toJSON");
  const value: unknown = typeof toJSON === "function" ? toJSON.call(held) : held;
  if (!isObject(value) || Array.isArray(value) || hasNamedKeys(value)) return value;
  return value instanceof Set || value instanceof Map ? [...value] : readJSON(stringifyJSON(value));
}

/** Trims the JSON inside a string. */
function trimText(inner: Node, value: unknown, walk: Walk): unknown {
  if (typeof value !== "string") return trim(inner, value, walk);
  const content = readJSON(value);
  return content instanceof Fault ? value : stringifyJSON(trim(inner, content, walk));
}

const runFor = ({ dialect }: Walk): Run => Object.assign(new Run(), { dialect });

function trimUnion({ candidatesFor }: UnionKind, value: unknown, walk: Walk): unknown {
  const run = runFor(walk);
  const candidates = candidatesFor(value, run);
  if (candidates === FAIL) return value;
  const option = candidates[1] ? choose(candidates, value, run).option : (candidates[0] as Node);
  return trim(option, value, walk);
}

/** A first resolver that takes anything declares nothing, so the next decides what is sent. */
function trimPipe({ inner, next }: PipeKind, value: unknown, walk: Walk): unknown {
  const { kind } = inner();
  if (kind.decodes && kind.inner?.().kind.takesAll) return trimText(next, value, walk);
  return trim(kind.takesAll ? next : inner(), value, walk);
}

function trimFlatMap(kind: FlatMapKind, value: unknown, walk: Walk): unknown {
  const inner = kind.inner();
  const first = attempt(inner, value, runFor(walk));
  if (first === FAIL) return value;
  const chosen = trim(nodeOf(kind.choose(first as never)), value, walk);
  return inner.kind.takesAll ? chosen : combine(trim(inner, value, walk), chosen);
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
  if (!isObject(value) && typeof value !== "string") return value;

  switch (kind.name) {
    case "string":
    case "number":
    case "integer":
    case "boolean":
    case "symbol":
    case "null":
    case "undefined":
    case "literal":
    case "enum":
    case "bigint":
    case "date":
    case "decimal":
    case "duration":
    case "base64":
    case "unknown":
    case "any":
    case "never":
    case "fail":
    case "custom":
    case "instanceOf":
      return value;
    case "ignore":
    case "succeed":
      return isObject(value) ? null : value;
    case "object":
      return within(value, (input) =>
        hasNamedKeys(input) ? trimObject(kind, input, walk) : input,
      );
    case "array":
      return trimList(kind.item, kind.delimiter, value, walk);
    case "setOf":
      return trimList(kind.item, undefined, value, walk);
    case "tuple": {
      const nodeAt = (index: number): Node | undefined => kind.items[index] ?? kind.rest;
      return within(value, (list) => (isListed(list) ? trimItems(list, nodeAt, walk) : list));
    }
    case "dictionary":
      return within(value, (input) =>
        isDictionary(input) ? trimValues(kind.item, input, walk) : input,
      );
    case "mapOf":
      return within(value, (input) =>
        isDictionary(input) ? trimValues(kind.item, input, walk) : trim(kind.pairs, input, walk),
      );
    case "union":
      return trimUnion(kind, value, walk);
    case "intersection":
      return kind.parts.map((part) => trim(part, value, walk)).reduce(combine);
    case "json":
      return trimText(kind.inner(), value, walk);
    case "pipe":
      return trimPipe(kind, value, walk);
    case "flatMap":
      return trimFlatMap(kind, value, walk);
    case "lazy":
    case "map":
    case "model":
      return trim(kind.inner(), value, walk);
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
