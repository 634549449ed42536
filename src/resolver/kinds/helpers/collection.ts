import { type Key, safely } from "../../../base/core/keys.js";
import { isList, isObject } from "../../../base/core/values.js";
import type { Node } from "../../engine/node/structure.js";
import { FAIL } from "../../engine/run/fail.js";
import type { Run } from "../../engine/run/run.js";
import { call } from "../../engine/tiers.js";
import { close, open } from "./containers.js";

/**
 * Reads a `Set` or a `Map` with the node for a list of its `members`, or else converts the value
 * with that node. `build` makes the result of the list.
 */
export function readCollection(
  value: unknown,
  members: unknown[] | undefined,
  list: Node,
  build: (items: unknown[], run: Run) => unknown,
  node: Node,
  run: Run,
): unknown {
  if (members && !open(node, value as object, run)) return FAIL;
  const fork = run.fork();
  const items = call(list, members ?? value, fork);
  if (members) close(node, run);
  else if (
    items === FAIL &&
    fork.listed().every(({ path, code }) => !path.length && code !== "ambiguous")
  ) {
    return run.refuse(node.kind.expected, value);
  } else if (items !== FAIL) {
    run.convert(node.kind.expected, value);
    run.taken?.reshape(value);
  }
  const result = items === FAIL ? FAIL : build(items as unknown[], fork);
  run.absorb(fork);
  return result;
}

export function reportRepeat(key: Key, value: unknown, run: Run): void {
  run.discard(key, "ambiguous", "repeats an earlier one", value);
}

// For any other object the platform throws, which is slow, so the usual one is ruled out first.
const listOf = (value: unknown, iterate: () => Iterable<unknown>): unknown[] | undefined =>
  isObject(value) && !isList(value) ? safely(() => [...iterate()]) : undefined;

/** A `Set`'s members; undefined for any other value. */
export const membersOf = (value: unknown): unknown[] | undefined =>
  listOf(value, () => Set.prototype.values.call(value));

/** A `Map`'s pairs; undefined for any other value. */
export const entriesOf = (value: unknown): unknown[] | undefined =>
  listOf(value, () => Map.prototype.entries.call(value));
