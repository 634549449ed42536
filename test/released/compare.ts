import { isDeepStrictEqual } from "node:util";
import { fingerprint } from "../support/random.js";

/** What a call gave; `failed` if it threw. */
export function outcomeOf(run, s) {
  try {
    return { value: run(s) };
  } catch (error) {
    return {
      failed: error.issues?.map(({ code }) => code).join() ?? error.message,
      message: error.message,
    };
  }
}

const isEqual = (a, b) => fingerprint(a) === fingerprint(b) || isDeepStrictEqual(a, b);

/**
 * Runs trials on two libraries. Gives how many succeeded with equal values, and those that succeeded
 * with `old` but give anything else `today`. `isAsIn` tells whether today's keeps what a third library gave, if it gave anything.
 */
export function compare(trials, old, today) {
  const differences = [];
  let held = 0;
  for (const { run, ...about } of trials) {
    const was = outcomeOf(run, old);
    if ("failed" in was) continue;
    const now = outcomeOf(run, today);
    const isAsIn = (other) => {
      const then = outcomeOf(run, other);
      return "failed" in then || isEqual(then, now);
    };
    if (isEqual(was, now)) held++;
    else {
      const { value, failed, message } = now;
      differences.push({ ...about, was: was.value, now: value, failed, message, isAsIn });
    }
  }
  return { held, differences };
}
