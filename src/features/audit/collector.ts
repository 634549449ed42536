import { readRoot } from "../../resolver/engine/engine.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import type { Remark } from "../../resolver/engine/run/batch.js";
import type { Mark } from "../../resolver/engine/run/log.js";
import type { Observer } from "../../resolver/engine/run/observer.js";
import { finish, type Resolved } from "../../resolver/engine/run/result.js";
import { Run } from "../../resolver/engine/run/run.js";
import { Trail } from "../../resolver/engine/run/trail.js";

/** An observer that lists things of one type, each with its path. */
export abstract class Collector<Kept extends Remark> implements Observer<Run, Node> {
  abstract readonly needs: Observer<Run>["needs"];

  abstract sawRead(
    node: Node,
    input: unknown,
    result: unknown,
    run: Run,
    since: Mark,
    start: number,
  ): unknown;

  /** Resolves an input, and gives up to `limit` of what was kept. The result may be `FAIL`. */
  collect(node: Node, input: unknown, limit?: number): [Resolved<unknown>, Kept[]] {
    const run = new Run();
    const notes = (run.notes = new Trail<Kept>(limit));
    run.ownContext().observer = this;
    const resolved = finish(run, readRoot(node, input, run));
    return [resolved, notes.listedFrom(0, Infinity)];
  }

  protected keep({ notes }: Run, kept: Kept): void {
    notes?.list(kept);
  }
}
