// A new value has no objects in common with the result, so a list's items must be paired by content.
// A wrong pairing does harm only where an item hides something, which is found here.
import { indexKeys } from "../../../../base/convert/list.js";
import type { NoteCode } from "../../../../base/core/issue.js";
import type { Key } from "../../../../base/core/keys.js";
import { isObject } from "../../../../base/core/values.js";
import type { Node, ObjectKind } from "../../../../resolver/engine/node/structure.js";
import type { Mark } from "../../../../resolver/engine/run/log.js";
import type { Run } from "../../../../resolver/engine/run/run.js";
import { Trail } from "../../../../resolver/engine/run/trail.js";
import { contentOf } from "../../../../resolver/kinds/helpers/containers.js";
import { noteDropped } from "../../../audit/dropped.js";
import { Origins } from "../origins.js";

/** What a value of the result was read from. */
export interface Backing {
  readonly input: unknown;
  /** Whether that holds what the result does not show: an undeclared key, a bad value or a dropped item. */
  readonly hides: boolean;
  /** For a list, those of its items. */
  readonly items?: readonly Backing[];
}

/** Whether a node may leave out a part of its input with no word: `ignore` does, and so may a callback. */
const mayLeaveOut = ({ kind }: Node, input: unknown): boolean =>
  kind.ignoresInput ? input !== undefined : !!kind.computes && isObject(contentOf(input));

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
  private latest: Backing | undefined;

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
    if (items !== read || mayLeaveOut(node, input)) run.notes?.list({ code: "unseen", path: [] });
    const hides =
      run.notes?.count !== since.notes ||
      run
        .listed(since)
        .some(({ code, action }) => code === "precision" || /defaulted|dropped/.test(action));
    this.latest = { input, hides, items };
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
