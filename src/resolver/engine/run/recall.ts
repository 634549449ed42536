// Reading a value once per reader. It comes as a before and an after, not as a function around
// the reading, because every stack frame counts in a deep recursion.
import { isObject } from "../../../base/core/values.js";
import type { Recollection } from "./memory.js";
import type { Run } from "./run.js";

/** A finished reading: a remembered one, or the trial of a union's option. */
type Outcome = Pick<Recollection<Run>, "run" | "result" | "handovers">;

/** A reader's last finished reading of a value in this dialect. */
export function recall(reader: object, value: unknown, run: Run): Recollection<Run> | undefined {
  return run.memory
    .memoriesOf(value)
    ?.findLast((known) => known.reader === reader && known.run.dialect === run.dialect);
}

/** Whether a reading's result is still whole and untouched, and so can serve this run too. */
export function canReplay({ run: made, result, handovers }: Outcome, run: Run): boolean {
  const mayBeChanged = isObject(result) && handovers !== run.memory.handovers;
  const saysEnough = (made.taken?.levels ?? 0) >= (run.taken?.levels ?? 0);
  return !mayBeChanged && saysEnough && (run.isTrial || !made.hasSkipped);
}

export function replay(known: Outcome, run: Run): unknown {
  run.absorb(known.run);
  return known.result;
}

/** A new reading, to make on its own run and then `memorise`. */
export function begin(reader: object, value: unknown, run: Run): Recollection<Run> {
  const isFirst = run.memory.openMemories(value);
  return {
    reader,
    value,
    run: run.fork(),
    isFirst,
    result: undefined,
    handovers: 0,
    winner: undefined,
  };
}

export function memorise(known: Recollection<Run>, result: unknown, run: Run): unknown {
  known.result = result;
  known.handovers = run.memory.handovers;
  run.memory.remember(known);
  return replay(known, run);
}
