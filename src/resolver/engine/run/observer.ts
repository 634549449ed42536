import type { NoteCode } from "../../../base/core/issue.js";
import type { Key } from "../../../base/core/keys.js";
import type { TextListener } from "../../../base/json/digits.js";
import type { Mark } from "./log.js";

/**
 * Follows a run, and is told what was read, converted, dropped or absent at each place. `edit`,
 * `audit`, the playground and `import` each have one.
 *
 * It is also shown the options of a union that go on to lose. What it lists in the run's `notes`
 * gets a path, and is thrown away if its option loses.
 *
 * A node holds functions that take a run, so the types of both are parameters here.
 */
export interface Observer<Run, Node = object> {
  /**
   * Which readings it must be shown.
   * - `"doubts"`: single values that may need a note. Generated code may pass over the others.
   * - `"objects"`: all but the fields that hold just the string, number or boolean that they ask for.
   * - `"everything"`: those too.
   */
  readonly needs: "doubts" | "objects" | "everything";
  /** A node is about to read. The answer comes back to `sawRead` as `start`. */
  willRead?(node: Node, input: unknown, run: Run): number;
  /**
   * A node has read since a mark. The input is undefined if it is absent, and the result is `FAIL`
   * if there is none. It gives the result to go on with.
   */
  sawRead(
    node: Node,
    input: unknown,
    result: unknown,
    run: Run,
    since: Mark,
    start: number,
  ): unknown;
  /** A value, perhaps under some keys, was converted, filled in or dropped with no issue. */
  sawPass?(code: NoteCode, value: unknown, run: Run, path?: Key[]): void;
  /** An object's fields have been read, perhaps since a mark. */
  sawObject?(kind: object, input: object, run: Run, since?: Mark): void;
  /** A container has got this for a member that raised issues since a mark. */
  sawMend?(input: unknown, result: unknown, isStandIn: boolean, run: Run, since: Mark): void;
  /** A container has put the member that it last read under a key of its result. */
  sawPut?(key: Key, member: unknown): void;
  /** A container has left out the bad member under a key. */
  sawDrop?(key: Key): void;
  /** JSON text inside the input has been parsed. */
  readonly sawText?: TextListener;
}
