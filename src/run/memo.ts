// Reading a value once per reader. It comes as a before and an after, not as a function around
// the reading, because every stack frame counts in a deep recursion.
import { isObject } from "../core/values.js";
import type { Run } from "./run.js";
import type { Memory } from "./trail.js";

/** A finished reading to `replay`, or a new one to make on its run and `memorise`. */
export function recall(reader: object, value: unknown, run: Run): Memory<Run> {
  const memo = (run.trail.memo ??= new Map<unknown, Memory<Run>[]>());
  const known = memo.get(value);
  const found = known?.find(
    (entry) => entry.reader === reader && entry.run.dialect === run.dialect,
  );
  if (!known) memo.set(value, []);
  return (
    found ?? { reader, value, run: run.fork(), isFirst: !known, isDone: false, result: undefined }
  );
}

export function replay(memory: Memory<Run>, run: Run): unknown {
  run.absorb(memory.run);
  return memory.result;
}

export function memorise(memory: Memory<Run>, result: unknown, run: Run): unknown {
  const { value } = memory;
  const { memo } = run.trail;
  memory.isDone = true;
  memory.result = result;
  // An equal primitive elsewhere must not share this result, so it is forgotten on leaving its
  // place. JSON text that holds JSON text is kept: parsing it again would defeat the memory.
  const isKept = isObject(value) || (typeof value === "string" && value.includes("\\"));
  if (isKept || !memory.isFirst) memo?.get(value)?.push(memory);
  else memo?.delete(value);
  return replay(memory, run);
}
