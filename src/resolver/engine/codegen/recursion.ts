// Looking for a cycle at every node of a tree costs more than reading it. So a public call first
// tries each recursion in a probe that does not look: on a cycle it runs into `maxDepth`, and gives
// up as on any fault. The interpreter then reads that value from the start.
import { settings } from "../../../base/core/settings.js";
import { isStackOverflow } from "../../../base/core/stack.js";
import { isRepeatable, runsNoCallback } from "../node/repeatable.js";
import type { LazyKind, Node } from "../node/structure.js";
import { FAIL, isFail } from "../run/fail.js";
import type { Run } from "../run/run.js";
import { Forbidden } from "./program.js";
import { type Loop, opening, RUN, type Site } from "./site.js";
import { when } from "./syntax.js";
import { emitWrapper } from "./wrappers.js";

/**
 * Whether a node can be read twice, and cannot meet a container twice and still come to an end. That
 * holds for an object, or a union of them, that recurs in its own fields or in lists there.
 */
function isPlainLoop(node: Node, isTop = true): boolean {
  const { kind } = node;
  if (!node.recursive) return isRepeatable(node);
  if (!runsNoCallback(node)) return false;
  if (kind.name === "array") return kind.item.kind.name === "lazy" && runsNoCallback(kind.item);
  if (kind.name === "union") return kind.options.every((option) => isPlainLoop(option, isTop));
  if (kind.name !== "object") return kind.name === "lazy";
  return isTop && !!kind.children?.every(({ node }) => isPlainLoop(node, false));
}

/** The memories of the calls in which a probe has failed. */
const givenUp = new WeakSet<object>();

/** Gives the result of a whole recursion that raises no issue; `FAIL` for any other. */
function createAttempt(
  { peek }: LazyKind,
  { loopOf }: Site,
): (value: unknown, run: Run) => unknown {
  let loop: Loop | false | undefined;
  return (value, { memory }) => {
    const target = peek();
    if (!target || loop === false || givenUp.has(memory)) return FAIL;
    let result: unknown = FAIL;
    try {
      loop ??= isPlainLoop(target) && loopOf(target);
      if (!loop) return FAIL;
      memory.step();
      result = loop(value, memory, 1);
    } catch (error) {
      if (error instanceof Forbidden) loop = false;
      else if (!isStackOverflow(error)) throw error;
    }
    memory.restart();
    // Where one has failed, more will, and each may have gone far.
    if (isFail(result)) givenUp.add(memory);
    return result;
  };
}

export function emitLazy(kind: LazyKind, site: Site): string | undefined {
  const { value, dialect, program, within } = site;
  if (within) {
    if (kind.peek() !== within.root || dialect !== within.dialect) return undefined;
    const hasRoom = `depth < ${program.bind("settings", settings)}.maxDepth && !memory.step()`;
    const call = `isFail(${value} = self(${value}, memory, depth + 1))`;
    return emitWrapper(site, [hasRoom], when(call, site.miss));
  }
  if (site.mayBeTrial) return undefined;
  const attempt = `${program.bind("attempt", createAttempt(kind, site))}(${value}, ${RUN})`;
  const tried = opening(`held = ${attempt}`, site.ancestors);
  return emitWrapper(site, [`(${tried}, !isFail(held))`], `${value} = held;`);
}
