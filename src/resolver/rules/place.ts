import { type Key, readKey } from "../../base/core/keys.js";
import { parsePath } from "../../base/core/path.js";
import { isObject } from "../../base/core/values.js";
import { fieldsOf, has } from "../engine/node/node.js";
import type { Node, Placed } from "../engine/node/structure.js";
import type { Rule } from "../types.js";
import { described, describeRule } from "./rule.js";

/** Keys of a result as the input spells them, since an issue's path leads into the input. */
function inputPath(node: Node | undefined, [key, ...rest]: readonly Key[]): Key[] {
  if (key === undefined) return [];
  const kind = node?.kind;
  const field = kind && fieldsOf(kind)?.find((each) => each.key === key);
  if (!field) return [key, ...inputPath(kind && has(kind, "item") ? kind.item : undefined, rest)];
  const own = (field.routes && parsePath(field.source)) ?? [field.source];
  return [...own, ...inputPath(field.node, rest)];
}

/**
 * A rule on a whole object or list, whose issue is put on one of its keys, or on a path of them.
 *
 * @example Signup.constraint(reportAt("confirm", (form) => form.confirm === form.password || "differs"))
 */
export function reportAt<T>(
  place: NoInfer<keyof T & Key> | readonly Key[],
  rule: Rule<T>,
): Rule<T> {
  const keys = [place].flat() as Key[];
  if (typeof rule !== "function" || keys.some((key) => !/^(string|number)$/.test(typeof key))) {
    throw new TypeError("reportAt: expected a key or a list of keys, and then a rule");
  }
  const placed: Placed = {
    "~place": (node, value) => ({
      path: inputPath(node, keys),
      value: keys.reduce((held, key) => (isObject(held) ? readKey(held, key) : undefined), value),
    }),
  };
  const test = described<T>(
    (value) => rule(value),
    (subject) => describeRule(rule, subject),
    [rule],
  );
  return Object.assign(test, placed);
}
