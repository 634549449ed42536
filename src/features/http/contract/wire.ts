// A value to send is in the form that the other side's resolver reads. Resolving it would rename
// and map it, so it is trimmed by walking the resolver instead.
import { type Dialect, mergeDialects } from "../../../base/convert/dialect.js";
import { indexKeys } from "../../../base/convert/list.js";
import { isSingleton } from "../../../base/convert/singleton.js";
import { Digits } from "../../../base/core/digits.js";
import { isEdited } from "../../../base/core/edited.js";
import { type Dictionary, type Key, readKey, writeKey } from "../../../base/core/keys.js";
import { nestAt } from "../../../base/core/path.js";
import { limit, settings } from "../../../base/core/settings.js";
import { hasNamedKeys, isDictionary, isList, isObject } from "../../../base/core/values.js";
import { viewOf } from "../../../base/core/view.js";
import { withOrder } from "../../../base/json/digits.js";
import { readContainer } from "../../../base/json/read.js";
import { stringifyJSON } from "../../../base/json/stringify.js";
import { findField } from "../../../resolver/engine/interpreter/fields.js";
import { attempt } from "../../../resolver/engine/interpreter/interpret.js";
import { LooseKeys } from "../../../resolver/engine/interpreter/loose-keys.js";
import { has, isLeaf, nodeOf } from "../../../resolver/engine/node/node.js";
import type {
  FlatMapKind,
  Node,
  ObjectKind,
  PipeKind,
} from "../../../resolver/engine/node/structure.js";
import { FAIL } from "../../../resolver/engine/run/fail.js";
import { Run } from "../../../resolver/engine/run/run.js";
import { optionFor } from "../../../resolver/kinds/helpers/choose.js";
import { SafeAny, wrapText } from "../../../wrapper/safe-any.js";
import { asSent, combine, withDigits } from "./pieces.js";

interface Walk {
  /** In a request, keys that a strict object forbids stay, so that checking the result refuses them. */
  readonly isRequest: boolean;
  readonly dialect?: Dialect;
  /** Levels of `lazy` and `flatMap`. */
  readonly depth: number;
  /** The digits behind the value, if it came from text. */
  readonly digits?: Digits;
}

type Task = readonly [node: Node, given: unknown, walk: Walk];

/** Yields each child to be trimmed, and is handed the outcome. So depth costs no stack. */
type Trimming<T = unknown> = Generator<Task, T, unknown>;

const taskAt = (node: Node, holder: object, key: Key, walk: Walk): Task => [
  node,
  withDigits((holder as Dictionary)[key], holder, key, walk.digits),
  walk,
];

function* trimValues(node: Node, input: Dictionary, walk: Walk): Trimming {
  const result = {};
  for (const key of Object.keys(input)) writeKey(result, key, yield taskAt(node, input, key, walk));
  return result;
}

function* trimObject(kind: ObjectKind, input: Dictionary, walk: Walk): Trimming {
  const { fields, others, declared, isOther } = kind;
  const loose = walk.dialect?.keys && new LooseKeys(input, declared());
  const result: Dictionary = {};
  for (const field of fields) {
    const run = runFor(walk);
    const { path, value, holders, isAmbiguous } = findField(field, input, loose, run);
    if (isAmbiguous) throw new TypeError(`two keys match ${field.source}`);
    if (value === undefined || field.node.kind.ignoresInput) continue;
    const [key = "", ...rest] = path;
    const trimmed = yield [
      field.node,
      withDigits(value, holders.at(-1), path.at(-1), run.context.digits),
      walk,
    ];
    writeKey(result, key, combine(readKey(result, key), nestAt(rest, trimmed)));
  }
  if (others === "strip" || (others === "strict" && !walk.isRequest)) return result;
  for (const key of Object.keys(input).filter((own) => isOther(own, loose))) {
    writeKey(
      result,
      key,
      others === "strict" ? input[key] : yield taskAt(others, input, key, walk),
    );
  }
  return result;
}

/** Trims each item of a list, in any form that an array or a tuple reads. */
function* trimItems(
  list: object,
  nodeAt: (index: number) => Node | undefined,
  walk: Walk,
): Trimming {
  const indexes = indexKeys(list);
  const kept: [Key, unknown][] = [];
  for (const key of indexes ?? (list as unknown[]).keys()) {
    const node = nodeAt(Number(key));
    if (node) kept.push([key, yield taskAt(node, list, key, walk)]);
    else if (walk.isRequest) kept.push([key, readKey(list, key)]);
  }
  return indexes ? Object.fromEntries(kept) : kept.map(([, item]) => item);
}

const isListed = (content: unknown): content is object => isList(content) || !!indexKeys(content);

/** The container that a string holds as JSON, if it does. */
function containerIn(text: unknown): SafeAny | undefined {
  if (typeof text !== "string") return undefined;
  const wrapper = wrapText((onText) => readContainer(text, { onText }));
  return wrapper.exists() ? wrapper : undefined;
}

function* trimList(
  item: Node,
  delimiter: string | undefined,
  value: unknown,
  given: unknown,
  walk: Walk,
): Trimming {
  if (isListed(value)) return yield* trimItems(value, () => item, walk);
  if (!delimiter || typeof value !== "string") return yield [item, given, walk];
  const parts: unknown[] = [];
  for (const part of value.split(delimiter)) parts.push(yield [item, part, walk]);
  return parts.join(delimiter);
}

/** Trims the JSON inside a string. */
function* trimText(inner: Node, value: unknown, given: unknown, walk: Walk): Trimming {
  if (typeof value !== "string") return yield [inner, given, walk];
  const content = SafeAny.parseJSON(value);
  return content.exists() ? stringifyJSON(yield [inner, content, walk]) : value;
}

function runFor({ dialect, digits }: Walk): Run {
  const run = Object.assign(new Run(), { dialect });
  if (digits) run.ownContext().digits = new Digits(digits);
  return run;
}

/** A first resolver that takes anything declares nothing, so the next decides what is sent. */
function* trimPipe(
  { inner, next }: PipeKind,
  value: unknown,
  given: unknown,
  walk: Walk,
): Trimming {
  const { kind } = inner();
  if (kind.decodes && kind.inner?.().kind.takesAll) {
    return yield* trimText(next, value, given, walk);
  }
  return yield [kind.takesAll ? next : inner(), given, walk];
}

/** Keeps all that any of several nodes declares. */
function* trimByAll(nodes: readonly Node[], given: unknown, walk: Walk): Trimming {
  const trimmings: unknown[] = [];
  for (const node of nodes) trimmings.push(yield [node, given, walk]);
  return trimmings.reduce(combine);
}

function* trimFlatMap(kind: FlatMapKind, value: unknown, given: unknown, walk: Walk): Trimming {
  const inner = kind.inner();
  const first = attempt(inner, value, runFor(walk));
  if (first === FAIL) return value;
  const chosen = nodeOf(kind.choose(first as never));
  return yield* trimByAll(inner.kind.takesAll ? [chosen] : [inner, chosen], given, walk);
}

function enter({ kind, dialect }: Node, given: unknown, outer: Walk): Walk {
  const depth = outer.depth + Number(!!(kind.recursive && kind.inner));
  // Up to here, the check of the text reports too deep a value as an issue.
  if (depth > 2 * settings.maxDepth) {
    throw new RangeError(`a cycle, or nesting past ${limit("maxDepth")}`);
  }
  const digits = viewOf(given)?.digits(withOrder());
  return { ...outer, dialect: mergeDialects(outer.dialect, dialect), depth, digits };
}

function* trim([node, given, outer]: Task): Trimming {
  // A server trims even these: what it answers with is not the sender's own record.
  if (outer.isRequest && isEdited(viewOf(given)?.value ?? given)) return given;
  const { kind } = node;
  const walk = enter(node, given, outer);
  const value = asSent(given);
  const whole = walk.digits?.hasLost ? given : value;
  if (!isObject(value) && typeof value !== "string") return whole;

  if (!kind.mayReadList && isSingleton(value, walk.dialect)) {
    return [yield taskAt(node, value, 0, walk)];
  }

  // What came as JSON text stays text, so that the check sees the form that was given.
  const isContainer = has(kind, "fields") || has(kind, "items") || has(kind, "item");
  const content = isContainer && containerIn(value);
  if (content && (!kind.takesLoneItem || isListed(content.native()))) {
    return stringifyJSON(yield [node, content, outer]);
  }

  if (kind.ignoresInput) return isObject(value) ? null : value;
  if (isLeaf(kind)) return whole;
  switch (kind.name) {
    case "object":
      return hasNamedKeys(value) ? yield* trimObject(kind, value, walk) : value;
    case "array":
      return yield* trimList(kind.item, kind.delimiter, value, whole, walk);
    case "setOf":
      return yield* trimList(kind.item, kind.delimiter, value, whole, walk);
    case "tuple":
      return isListed(value)
        ? yield* trimItems(value, (index) => kind.items[index] ?? kind.rest, walk)
        : value;
    case "dictionary":
      return isDictionary(value) ? yield* trimValues(kind.item, value, walk) : value;
    case "mapOf":
      return isDictionary(value)
        ? yield* trimValues(kind.item, value, walk)
        : yield [kind.pairs, whole, walk];
    case "union": {
      const option = optionFor(kind, value, runFor(walk));
      return option ? yield [option, whole, walk] : value;
    }
    case "intersection":
      return yield* trimByAll(kind.parts, whole, walk);
    case "json":
      return yield* trimText(kind.inner(), value, whole, walk);
    case "pipe":
      return yield* trimPipe(kind, value, whole, walk);
    case "flatMap":
      return yield* trimFlatMap(kind, value, whole, walk);
    case "lazy":
    case "map":
    case "model":
      return yield [kind.inner(), whole, walk];
  }
}

/** Carries out a task, and all that it yields. */
function perform(task: Task): unknown {
  const open = [trim(task)];
  let outcome: unknown;
  for (let current = open.at(-1); current; current = open.at(-1)) {
    const step = current.next(outcome);
    if (step.done) {
      open.pop();
      outcome = step.value;
    } else open.push(trim(step.value));
  }
  return outcome;
}

/**
 * A value with only the keys that a resolver declares, at every depth. What the resolver cannot read
 * is left as it is, so check the outcome before sending.
 */
export const trimTo = (node: Node, value: unknown, isRequest: boolean): unknown =>
  perform([node, value, { isRequest, depth: 0 }]);

/** The JSON text of what `trimTo` gives; undefined for undefined. */
export function toWire(node: Node, value: unknown, isRequest: boolean): string | undefined {
  return value === undefined ? undefined : stringifyJSON(trimTo(node, value, isRequest));
}
