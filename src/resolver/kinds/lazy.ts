import { hasTypeOf, nodeOf } from "../engine/node/node.js";
import { standIn } from "../engine/node/stand-in.js";
import type { Node } from "../engine/node/structure.js";
import { descend } from "../engine/recursion.js";
import { FAIL } from "../engine/run/fail.js";
import { define, type ResolverOf } from "../resolver.js";
import { apply } from "../transforms.js";
import type { AnyResolver, Infer, InferInput } from "../types.js";

// By getter, so that `const tree = () => object({ kids: array(lazy(tree)) })` is one loop.
const targets = new WeakMap<object, Node>();

/**
 * A resolver that is looked up at its first use, for recursive types. Put modifiers such as
 * `optional` and `from` on the `lazy` itself.
 *
 * @example const Tree: Resolver<Tree> = object({ children: array(lazy(() => Tree)) });
 */
export function lazy<R extends AnyResolver>(get: () => R): ResolverOf<Infer<R>, InferInput<R>> {
  if (typeof get !== "function") {
    throw new TypeError("lazy: expected a function that gives a resolver");
  }
  const checking = new Set<unknown>();
  let target: Node | undefined;
  const inner = (): Node => {
    target ??= targets.get(get) ?? nodeOf(get(), "lazy");
    targets.set(get, target);
    return target;
  };
  return define({
    name: "lazy",
    expected: "a value",
    inner,
    peek: () => target,
    defers: true,
    mayReadList: true,
    recursive: true,
    mayLackBlank: true,
    read(value, run) {
      const node = target ?? (apply("lazy", inner, undefined, run) as Node | typeof FAIL);
      return node === FAIL ? FAIL : descend(node, value, run);
    },
    blank: (mustBeDefined) =>
      apply("lazy", () => standIn(inner(), undefined, mustBeDefined), undefined),
    holds(value) {
      // A default may refer back to itself.
      if (checking.has(value)) return true;
      checking.add(value);
      try {
        return hasTypeOf(inner(), value);
      } finally {
        checking.delete(value);
      }
    },
  });
}
