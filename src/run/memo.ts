// Reading a value once per reader. It comes as a before and an after, not as a function around
// the reading, because every stack frame counts in a deep recursion.
import { isObject } from "../core/values.js";
import type { Run } from "./run.js";
import type { Memory } from "./trail.js";

/** A finished reading: a memory, or the trial of a union's option. */
type Outcome = Pick<Memory<Run>, "run" | "result" | "exposures">;

/** A reader's last finished reading of a value in this dialect. */
export function recall(reader: object, value: unknown, run: Run): Memory<Run> | undefined {
  return run.trail
    .memoriesOf(value)
    ?.findLast((memory) => memory.reader === reader && memory.run.dialect === run.dialect);
}

/** Whether a reading's result is still whole and untouched, and so can serve this run too. */
export function canReplay({ run: made, result, exposures }: Outcome, run: Run): boolean {
  const mayBeChanged = isObject(result) && exposures !== run.trail.exposures;
  return !mayBeChanged && (run.isTrial || !made.isSketch);
}

export function replay(memory: Outcome, run: Run): unknown {
  run.absorb(memory.run);
  return memory.result;
}

/** A new reading, to make on its own run and then `memorise`. */
export function begin(reader: object, value: unknown, run: Run): Memory<Run> {
  const isFirst = run.trail.openMemories(value);
  return {
    reader,
    value,
    run: run.fork(),
    isFirst,
    result: undefined,
    exposures: 0,
    winner: undefined,
  };
}

export function memorise(memory: Memory<Run>, result: unknown, run: Run): unknown {
  const { value } = memory;
  const { trail } = run;
  memory.result = result;
  memory.exposures = trail.exposures;
  // An equal primitive elsewhere must not share this result, so it is forgotten on leaving its
  // place. JSON text that holds JSON text is kept: parsing it again would defeat the memory.
  const isKept = isObject(value) || (typeof value === "string" && value.includes("\\"));
  if (isKept || !memory.isFirst) trail.memoriesOf(value)?.push(memory);
  else trail.closeMemories(value);
  return replay(memory, run);
}
