// The emitter of `flatMap`. Which resolver its function chooses is known only when the code runs.
import { isStackOverflow } from "../../../base/core/stack.js";
import { nodeOf } from "../node/node.js";
import { isRepeatable } from "../node/repeatable.js";
import type { FlatMapKind, Node } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import { Forbidden } from "./program.js";
import { reportThrow } from "./seam.js";
import type { Act, Loop, Site } from "./site.js";
import { block, either, guarded, lines, when } from "./syntax.js";
import { emitWrapper, noTrial } from "./wrappers.js";

/** A function may build its resolver anew each time, and then none is worth generating code for. */
const USES_BEFORE_PROBE = 8;

/**
 * Reads a value with a chosen node in a probe, which needs no run. It gives `FAIL` if that does not
 * serve.
 */
function createAttempt({ loopOf }: Site): (node: Node, value: unknown) => unknown {
  const known = new WeakMap<Node, number | Loop>();
  return (node, value) => {
    const probe = known.get(node) ?? 0;
    // With no recursion, it does not look at its other arguments.
    if (typeof probe === "function") return (probe as (value: unknown) => unknown)(value);
    known.set(node, probe + 1);
    try {
      if (probe === USES_BEFORE_PROBE && isRepeatable(node)) known.set(node, loopOf(node));
    } catch (error) {
      if (!(error instanceof Forbidden) && !isStackOverflow(error)) throw error;
    }
    return FAIL;
  };
}

/** The first reading is a probe, so that one with issues can be left to the interpreter. */
export function emitFlatMap(
  { inner, choose, readChosen }: FlatMapKind,
  site: Site,
): string | undefined {
  if (site.audits || !isRepeatable(inner())) return undefined;
  const { node, value, program } = site;
  const [first, probe, fits] = [program.name("first"), program.name("probe"), program.name("fits")];
  const chooseNode = (made: never): Node => nodeOf(choose(made), "flatMap");
  const act: Act = (input, run, next) => readChosen(input, next as Node, run, node);
  const read = site.step(act, value, value, first);
  // Only a public call is sure to have room for one more level, and to count no conversions.
  const attempt = `!isFail(held = ${program.bind("attempt", createAttempt(site))}(${first}, ${value}))`;
  const body = lines(
    guarded(
      `${first} = ${program.bind("choose", chooseNode)}(${first});`,
      lines(`${first} = undefined;`, site.step(reportThrow("flatMap"), value, "error")),
    ),
    when(first, site.mayBeTrial ? read : either(attempt, `${value} = held;`, read)),
  );
  const chosen = emitWrapper(site, [fits, noTrial(site)], body);
  if (!chosen) return undefined;
  const leave = `break ${probe};`;
  const ways = { refuse: leave, giveUp: leave, converted: leave };
  return block(
    "",
    `let ${first} = ${value}, ${fits} = false;`,
    block(`${probe}:`, site.probe(inner(), first, ways, true), `${fits} = true;`),
    chosen,
  );
}
