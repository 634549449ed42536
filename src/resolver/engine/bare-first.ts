// A wrapper's bare value can go to generated code, if its text had no number that lost digits.
//
// To search a text for numbers such as 1e20 takes a sixth as long as to parse it, and few texts have
// any. Without its digits, such a number either reads the same or raises an issue. So for a resolver
// that can be run twice, that search is made only after an issue.
import { once } from "../../base/core/once.js";
import { bareValueOf, isWrapper, viewOf } from "../../base/core/view.js";
import { withOrder } from "../../base/json/digits.js";
import type { Engine } from "./node/caches.js";
import { has } from "./node/node.js";
import { isRepeatable, nodesIn } from "./node/repeatable.js";
import type { Node } from "./node/structure.js";
import { insist, moveTo, type Resolved } from "./run/result.js";

/** A union with no tag would hide the issue, by choosing another option. */
const showsIssues: (node: Node) => boolean = /* @__PURE__ */ once(
  ({ kind }: Node) => !(has(kind, "tag") && !kind.tag()) && nodesIn(kind).every(showsIssues),
);

/** The calls of an engine, for what its generated code does not take: a wrapper, for one. */
export function bareFirst(node: Node, engine: Engine): Pick<Engine, "outcome" | "is" | "parse"> {
  const { outcome: interpret, is: fits } = engine;
  let mayRetry: boolean | undefined;
  function bareOf(input: unknown): unknown {
    if (!isWrapper(input)) return undefined;
    const search = withOrder();
    return bareValueOf(
      input,
      search,
      (mayRetry ??= isRepeatable(node) && showsIssues(node)) && !search,
    );
  }
  const hasDigits = (input: unknown): boolean => bareValueOf(input, withOrder()) === undefined;

  function outcome(input: unknown): Resolved<unknown> {
    const bare = bareOf(input);
    if (bare === undefined) return interpret(input);
    const resolved = engine.outcome(bare);
    if (resolved.success) return resolved;
    return hasDigits(input) ? interpret(input) : moveTo(viewOf(input)?.path() ?? [], resolved);
  }
  function is(input: unknown): boolean {
    const bare = bareOf(input);
    if (bare === undefined) return fits(input);
    return engine.is(bare) || (hasDigits(input) && fits(input));
  }
  return { outcome, is, parse: (input) => insist(outcome(input)) };
}
