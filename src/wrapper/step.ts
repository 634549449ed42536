import { Digits, type Search } from "../base/core/digits.js";
import type { Fault, Issue } from "../base/core/issue.js";
import type { Key } from "../base/core/keys.js";
import { preview } from "../base/core/preview.js";
import type { Surroundings } from "./options.js";
import { typeOf } from "./type.js";
import { isPosition } from "./walk.js";

/** A wrapper's place in its chain. It points at its parent, so a path costs nothing until asked for. */
export interface Step {
  readonly value: unknown;
  readonly parent: Step | undefined;
  readonly key: unknown;
  readonly context: Surroundings | undefined;
  /** The keys that `at` went by to get here, in place of `key`. */
  readonly leapt?: readonly Key[];
  /** Why there is no value, when that is more than a key being absent. */
  readonly fault?: Fault;
  /** Why `parsed` could not read this text. */
  readonly broken?: Fault;
  /** The earliest step that gave no value, once it has been looked for. */
  readonly miss?: Step;
}

export function pathOf(last: Step): Key[] {
  const keys: Key[] = [];
  for (let step = last; step.parent; step = step.parent) {
    const { key, leapt } = step;
    if (leapt) for (let at = leapt.length; at--;) keys.push(leapt[at] as Key);
    else keys.push(typeof key === "string" || typeof key === "number" ? key : `(${typeof key})`);
  }
  return keys.reverse();
}

const followsMiss = ({ parent }: Step): boolean =>
  !!parent && parent.value === undefined && !!(parent.parent ?? parent.fault);

/** The earliest step of a chain that gave no value. Each step is looked at once, however long. */
function firstMiss(last: Step): Step {
  let step = last;
  while (!step.miss && followsMiss(step)) step = step.parent as Step;
  const first = step.miss ?? step;
  // A wrapper may have been frozen.
  Reflect.set(last, "miss", first);
  return first;
}

/** Why a step gave no value, if that is more than a key being absent, and where. */
export function faultOf(last: Step): { readonly fault: Fault; readonly at: Step } | undefined {
  if (last.value !== undefined) return undefined;
  const miss = firstMiss(last);
  if (miss.fault) return { fault: miss.fault, at: miss };
  return miss.parent?.broken && { fault: miss.parent.broken, at: miss.parent };
}

/** The first step that failed on the way to one with no value, and why; undefined for an empty root. */
export function missOf(
  last: Step,
): Pick<Issue, "code" | "path" | "message" | "received"> | undefined {
  const { fault, at = firstMiss(last) } = faultOf(last) ?? {};
  const { parent, key } = at;
  const path = pathOf(at);
  if (fault) return { code: fault.code, path, message: fault.message };
  if (!parent) return undefined;
  if (typeof key !== "string" && !isPosition(key)) {
    return { code: "missing", path, message: "a key must be a string or an index from 0" };
  }
  const wanted = typeof key === "string" ? "dictionary" : "array";
  const type = typeOf(parent.value);
  if (type === wanted) return { code: "missing", path, message: `missing from the ${wanted}` };
  const message = `expected ${wanted} to read it from, got ${type}`;
  return { code: "type", path, message, received: preview(parent.value) };
}

/** What the text said of a step's numbers, with its own value at hand. */
export function digitsBehind({ context, parent, key }: Step, search?: Search): Digits | undefined {
  const digits = context?.source?.(search);
  const isInside = digits && parent && parent.context?.source === context?.source;
  return isInside ? new Digits(digits).moveTo(parent.value, key) : digits;
}
