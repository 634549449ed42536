import type { Kind } from "../node/node.js";
import type { Memory } from "./memo.js";
import type { Run } from "./run.js";

/** What keeps recursion finite and unions linear. */
export interface Trail {
  /** Levels of recursion now open. */
  depth: number;
  /** Levels entered since the outermost one opened. */
  steps: number;
  /** The containers being read by recursive resolvers, outermost first. */
  readonly ancestors: object[];
  /** The arrays now trying a value as their lone item. */
  readonly lone: { kind: Kind; value: unknown }[];
  /** Readings by value, for those that may be asked for again. */
  memo: Map<unknown, Memory[]> | undefined;
}

export const CYCLE = "the data refers back to itself here (a cycle)";

/** Starts on a container, unless it is its own ancestor. `leave` must follow. */
export function enter(run: Run, container: object): boolean {
  const { ancestors } = run.follow();
  return !ancestors.includes(container) && ancestors.push(container) > 0;
}

export function leave(run: Run): void {
  run.follow().ancestors.pop();
}
