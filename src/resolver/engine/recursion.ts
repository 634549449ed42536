import { limit, settings } from "../../base/core/settings.js";
import { isStackOverflow } from "../../base/core/stack.js";
import { isObject } from "../../base/core/values.js";
import type { Node } from "./node/structure.js";
import { begin, canReplay, memorise, recall, replay } from "./run/recall.js";
import type { Run } from "./run/run.js";
import { readerOf } from "./tiers.js";

// Shared objects must not be read along every path, even if a callback may have changed a result.
const MAX_REREADINGS = 8;

// Every so many levels the issues beneath become one batch, so that no long path is copied again.
const BATCH_LEVELS = 8;

function readOnce(target: Node, value: unknown, run: Run): unknown {
  const known = recall(target, value, run);
  const isWornOut = (run.memory.memoriesOf(value)?.length ?? 0) > MAX_REREADINGS;
  if (known && (canReplay(known, run) || (isWornOut && known.run.isTrial === run.isTrial))) {
    return replay(known, run);
  }
  const reading = begin(target, value, run);
  return memorise(reading, readerOf(target, value, run)(value, reading.run, target), run);
}

/** Reads with a resolver that may lead back to the caller, within `maxDepth`. */
export function descend(target: Node, value: unknown, run: Run): unknown {
  const { memory, dialect, taken } = run;
  const { depth, height } = memory;
  if (depth >= settings.maxDepth) {
    return run.report("limit", `nested deeper than ${limit("maxDepth")}`, "defaulted");
  }
  const mark = run.mark();
  const offers = memory.offers.length;
  memory.depth++;
  try {
    if (memory.step() && isObject(value)) return readOnce(target, value, run);
    const own = depth % BATCH_LEVELS === BATCH_LEVELS - 1 ? run.fork() : run;
    const result = readerOf(target, value, own)(value, own, target);
    if (own !== run) run.absorb(own);
    return result;
  } catch (error) {
    // Callbacks and getters are guarded where they run, so anything else is a bug of ours.
    if (!isStackOverflow(error)) throw error;
    run.forget(mark);
    run.dialect = dialect;
    run.taken = taken;
    memory.height = height;
    memory.offers.length = offers;
    return run.report(
      "limit",
      `nested deeper than the stack allows; lower ${limit("maxDepth")}`,
      "defaulted",
    );
  } finally {
    memory.depth = depth;
    if (!depth && !run.isTrial) memory.restart();
  }
}
