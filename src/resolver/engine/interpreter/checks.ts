import { isNothing } from "../../../base/convert/nothing.js";
import type { IssueAction } from "../../../base/core/issue.js";
import { readKey } from "../../../base/core/keys.js";
import { isObject } from "../../../base/core/values.js";
import { hasTypeOf } from "../node/node.js";
import { refuseChosen, standIn } from "../node/stand-in.js";
import type { Check, Kind, Node } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import type { Run } from "../run/run.js";

/** The verdict of a test that threw. */
export class Thrown {
  declare readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

function reportVerdict(
  node: Node,
  index: number,
  verdict: unknown,
  action: IssueAction,
  value: unknown,
  run: Run,
): void {
  const name = `constraint #${index}`;
  if (verdict instanceof Thrown) return run.couldNotCheck(name, verdict.error, action);
  const isAsync = isObject(verdict) && readKey(verdict, "then");
  const cause = isAsync ? "returned a promise; it must be synchronous" : "failed";
  const message = typeof verdict === "string" && verdict ? verdict : `${name} ${cause}`;
  const place = node.checks?.[index]?.test["~place"]?.(node, value);
  const mark = run.mark();
  run.report("constraint", message, action, place ? place.value : value);
  if (place) run.prefixAll(mark, place.path);
}

/** Reports a node's constraint whose verdict was not `true`, and gives the value to carry on with. */
export function failCheck(
  node: Node,
  index: number,
  value: unknown,
  verdict: unknown,
  run: Run,
): unknown {
  const name = `the repair of constraint #${index}`;
  const repair = node.checks?.[index]?.repair;
  let result = value;
  let fits: boolean;
  try {
    if (repair) result = repair(value as never);
    fits = !repair || hasTypeOf(node, result);
  } catch (error) {
    reportVerdict(node, index, verdict, "kept", value, run);
    run.threw(name, error, "kept");
    return value;
  }
  reportVerdict(node, index, verdict, repair ? "defaulted" : "kept", value, run);
  if (fits) return result;
  refuseChosen(name, node, result, run);
  const mended = standIn(node, run);
  // Without a stand-in, the value that failed at least has the type.
  return mended === FAIL ? value : mended;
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
export function applyChecks(node: Node, input: unknown, run: Run): unknown {
  const { checks = [] } = node;
  let value = input;
  for (let index = 0; index < checks.length; index++) {
    const { test } = checks[index] as Check;
    let verdict: unknown;
    try {
      verdict = test(value as never);
    } catch (error) {
      verdict = new Thrown(error);
    }
    if (verdict !== true) value = failCheck(node, index, value, verdict, run);
  }
  return value;
}
