import { keysOf } from "../../core/keys.js";
import { isDictionary } from "../../core/values.js";
import { readerOf } from "../../engine/tiers.js";
import type { Node } from "../../node/structure.js";
import { FAIL } from "../../run/fail.js";
import type { Run } from "../../run/run.js";

/** An option with what it made of a value. */
export interface Choice {
  readonly option: Node;
  readonly run: Run;
  readonly result: unknown;
}

/** How well a mended reading matches: the keys it found count for it, those at fault against. */
function closeness({ result, run }: Choice): number {
  const issues = run.listed();
  if (result === FAIL) {
    // Among refusals, one that knows more than "wrong type" has the most to tell.
    return issues.some(({ code, path }) => path.length || (code !== "type" && code !== "missing"))
      ? -1e9
      : -2e9;
  }
  const missing = issues.filter(({ code, path }) => code === "missing" && path.length === 1);
  const found = (isDictionary(result) ? (keysOf(result)?.length ?? 0) : 0) - missing.length;
  const faulty = new Set(issues.map(({ path }) => path[0]));
  return 2 * Math.max(found, 0) - faulty.size - run.misfits / 1e7;
}

function bestOf(choices: Choice[]): Choice {
  return (
    choices.find((choice) => !choice.run.hasFaults) ??
    choices.reduce((best, choice) => (closeness(choice) > closeness(best) ? choice : best))
  );
}

/** The first option that fits, else the first that converts, else the closest. */
export function choose(options: readonly Node[], value: unknown, run: Run): Choice {
  const choices: Choice[] = [];
  // An array could only convert a dictionary, and spends depth on it, so it waits for round two.
  const isKeyed = isDictionary(value);
  for (let turn = 0; turn < 2 * options.length; turn++) {
    const index = turn % options.length;
    const option = options[index] as Node;
    if (choices[index] || (turn === index && isKeyed && option.kind.takesLoneItem)) continue;
    const fork = run.trial();
    const choice = {
      option,
      run: fork,
      result: readerOf(option, value, fork)(value, fork, option),
    };
    if (fork.isExact) return choice;
    choices[index] = choice;
  }
  return bestOf(choices);
}

/** Whether an option only found the value to be of the wrong type. */
export const isPlainRefusal = (choice: Choice): boolean => closeness(choice) === -2e9;
