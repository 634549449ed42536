import { limit, settings } from "../core/settings.js";
import { isObject } from "../core/values.js";
import type { Node } from "../node/structure.js";
import { memorise, recall, replay } from "../run/memo.js";
import type { Run } from "../run/run.js";
import { readerOf } from "./tiers.js";

function readOnce(target: Node, value: unknown, run: Run): unknown {
  const memory = recall(target, value, run);
  if (memory.isDone) return replay(memory, run);
  return memorise(memory, readerOf(target, value, run)(value, memory.run, target), run);
}

/** Reads with a resolver that may lead back to the caller, within `maxDepth`. */
export function descend(target: Node, value: unknown, run: Run): unknown {
  const { trail, dialect } = run;
  const { depth } = trail;
  if (depth >= settings.maxDepth) {
    return run.report("limit", `nested deeper than ${limit("maxDepth")}`, "defaulted");
  }
  const mark = run.mark();
  const ancestors = trail.ancestors.length;
  const lone = trail.lone.length;
  trail.depth++;
  try {
    return trail.step() && isObject(value)
      ? readOnce(target, value, run)
      : readerOf(target, value, run)(value, run, target);
  } catch {
    // Callbacks and getters are guarded where they run, so this is the stack running out.
    run.forget(mark);
    run.dialect = dialect;
    trail.ancestors.length = ancestors;
    trail.lone.length = lone;
    return run.report(
      "limit",
      `nested deeper than the stack allows; lower ${limit("maxDepth")}`,
      "defaulted",
    );
  } finally {
    trail.depth = depth;
    if (!depth && !run.isTrial) trail.restart();
  }
}
