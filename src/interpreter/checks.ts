import { isNothing } from "../convert/nothing.js";
import { readKey } from "../core/keys.js";
import { isObject } from "../core/values.js";
import type { Check, Kind } from "../node/structure.js";
import type { Run } from "../run/run.js";

/** The verdict of a test that threw. */
export class Thrown {
  declare readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

/** Reports a constraint whose verdict was not `true`, and gives the value to carry on with. */
export function failCheck(
  check: Check,
  index: number,
  value: unknown,
  verdict: unknown,
  run: Run,
): unknown {
  let result = value;
  let repairError: Thrown | undefined;
  try {
    if (check.repair) result = check.repair(value as never);
  } catch (error) {
    repairError = new Thrown(error);
  }
  const action = check.repair && !repairError ? "defaulted" : "kept";
  if (typeof verdict === "string" && verdict) run.report("constraint", verdict, action, value);
  else if (verdict instanceof Thrown) {
    run.couldNotCheck(`constraint #${index}`, verdict.error, action);
  } else {
    const isAsync = isObject(verdict) && readKey(verdict, "then");
    const cause = isAsync ? "returned a promise; it must be synchronous" : "failed";
    run.report("constraint", `constraint #${index} ${cause}`, action, value);
  }
  if (repairError) run.threw(`the repair of constraint #${index}`, repairError.error, "kept");
  return result;
}

/**
 * Whether constraints pass a result by. A null or undefined that the resolver inside allowed is
 * spared like one that this node's modifiers allowed; one that a callback made of a value is not.
 */
export const isSpared = (kind: Kind, value: unknown, result: unknown): boolean =>
  (result === null || result === undefined) &&
  !kind.takesAll &&
  (!kind.computes || isNothing(value));

/** Runs every constraint, each on the value as the repairs before it left it. */
export function applyChecks(checks: readonly Check[], input: unknown, run: Run): unknown {
  let value = input;
  for (let index = 0; index < checks.length; index++) {
    const check = checks[index] as Check;
    const { test } = check;
    let verdict: unknown;
    try {
      verdict = test(value as never);
    } catch (error) {
      verdict = new Thrown(error);
    }
    if (verdict !== true) value = failCheck(check, index, value, verdict, run);
  }
  return value;
}
