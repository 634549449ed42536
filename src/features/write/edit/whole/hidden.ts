// A new value has no objects in common with the result, so a list's items must be paired by content.
// A wrong pairing does harm only where an item hides something, which is found here.
import { indexKeys } from "../../../../base/convert/list.js";
import type { NoteCode } from "../../../../base/core/issue.js";
import { type Dictionary, type Key, lengthOf, safely } from "../../../../base/core/keys.js";
import { isObject } from "../../../../base/core/values.js";
import { findEach } from "../../../../resolver/engine/interpreter/fields.js";
import type { Field, Node, ObjectKind } from "../../../../resolver/engine/node/structure.js";
import { FAIL } from "../../../../resolver/engine/run/fail.js";
import type { Mark } from "../../../../resolver/engine/run/log.js";
import type { Run } from "../../../../resolver/engine/run/run.js";
import { Trail } from "../../../../resolver/engine/run/trail.js";
import { contentOf } from "../../../../resolver/kinds/helpers/containers.js";
import { noteDropped } from "../../../audit/dropped.js";
import { isSame } from "../../same.js";
import { Origins } from "../origins.js";

/** What a value of the result was read from. */
export interface Backing {
  readonly input: unknown;
  /** Whether that holds what the result does not show: an undeclared key, a bad value or a dropped item. */
  readonly hides: boolean;
  /** For a list, those of its items. */
  readonly items?: readonly Backing[];
}

/** Whether a node has left out a part of its input with no word. `first` is what a `map` was given. */
function leavesOut({ kind }: Node, input: unknown, first: unknown, result: unknown): boolean {
  if (kind.ignoresInput) return input !== undefined;
  if (kind.name !== "map" || result === FAIL) return false;
  return !safely(() => kind.inverse && isSame(kind.inverse(result as never), first));
}

/** Whether a field passes over some data: a second key of its `from`, or the other items of a list. */
function passesOver(field: Field, input: Dictionary): boolean {
  const places = findEach(field, input);
  return (
    places.length > 1 || places.some(({ holders }) => holders.some((each) => lengthOf(each) > 1))
  );
}

/** Counts, for every reading that is open, as one more thing hidden. */
const noteUnseen = ({ notes }: Run): void => notes?.list({ code: "unseen", path: [] });

/** In `{ "4": …, "17": … }`, each item also has a key that its position does not tell. */
function withKeys(items: readonly Backing[], list: unknown): readonly Backing[] {
  const keys = items.length ? indexKeys(contentOf(list)) : undefined;
  const hasGaps = keys?.some((key, at) => key !== `${at}`);
  return hasGaps ? items.map(({ input }, at) => ({ input: [at, input], hides: true })) : items;
}

/** Origins that also learn what each object of the result, and each item of its lists, hides. */
export class HiddenData extends Origins {
  readonly backings = new Map<unknown, Backing>();
  /** For each node that is reading, the items that it has put into a list so far. */
  private readonly lists: Backing[][] = [];
  /** Those of the node that read last. */
  private latest: Backing | undefined;
  private latestResult: unknown;

  override prepare(run: Run): void {
    super.prepare(run);
    run.notes = new Trail(Infinity);
  }

  override willRead(): number {
    this.lists.push([]);
    return super.willRead();
  }

  sawObject(kind: ObjectKind, input: object, run: Run, since?: Mark): void {
    noteDropped(kind, input, run, since);
    if (kind.fields.some((field) => passesOver(field, input as Dictionary))) noteUnseen(run);
  }

  sawPass(code: NoteCode, _: unknown, run: Run, path: Key[] = []): void {
    if (code === "unknown_key") run.notes?.list({ code, path });
  }

  override sawRead(
    node: Node,
    input: unknown,
    given: unknown,
    run: Run,
    since: Mark,
    start: number,
  ): unknown {
    const result = super.sawRead(node, input, given, run, since, start);
    const read = this.lists.splice(start)[0] as Backing[];
    const items = withKeys(read, input);
    if (items !== read || leavesOut(node, input, this.latestResult, result)) noteUnseen(run);
    const hides =
      run.notes?.count !== since.notes ||
      run
        .listed(since)
        .some(({ code, action }) => code === "precision" || /defaulted|dropped/.test(action));
    this.latest = { input, hides, items };
    this.latestResult = result;
    // A union or a `lazy` passes on the object of the kind inside, which knows its items.
    if (isObject(result) && !this.backings.has(result)) this.backings.set(result, this.latest);
    return result;
  }

  override sawPut(key: Key, member: unknown): void {
    super.sawPut(key, member);
    const items = this.lists.at(-1);
    if (items && this.latest && typeof key === "number") items[key] = this.latest;
  }
}
