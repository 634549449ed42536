import { isSingleton } from "../../base/convert/singleton.js";
import { Fault } from "../../base/core/issue.js";
import { readItem } from "../../base/core/keys.js";
import { isObject } from "../../base/core/values.js";
import { bytesOf } from "../../base/json/bytes.js";
import { parseInput } from "../../base/json/parse.js";
import { readOnlyItem } from "../engine/interpreter/interpret.js";
import { hasTypeOf, nodeOf } from "../engine/node/node.js";
import { standIn } from "../engine/node/stand-in.js";
import { FAIL } from "../engine/run/fail.js";
import { call } from "../engine/tiers.js";
import { define, type ResolverOf } from "../resolver.js";
import type { AnyResolver, Infer } from "../types.js";

/**
 * JSON in a string or in bytes, resolved by `resolver`. Paths continue into it. An object or array
 * that comes already parsed is converted.
 */
export function json<R extends AnyResolver>(resolver: R): ResolverOf<Infer<R>, string> {
  const inner = nodeOf(resolver, "json");
  const expected = "JSON text";
  return define({
    name: "json",
    expected,
    properties: { item: resolver },
    decodes: true,
    mayReadList: true,
    children: [{ node: inner }],
    inner: () => inner,
    read(value, run, node) {
      if (typeof value === "string" || bytesOf(value)) {
        const content = parseInput(value, undefined, run.keepingDigits());
        return content instanceof Fault
          ? run.report(content.code, content.message, "defaulted", value)
          : call(inner, content, run);
      }
      const boxed = isSingleton(value, run.dialect) && readItem(value, 0);
      if (typeof boxed === "string" && /^\s*[[{]/.test(boxed)) {
        return readOnlyItem(node, value as unknown[], run);
      }
      const { memory } = run;
      if (!isObject(value) || memory.isOffering(node.kind, value)) {
        return run.refuse(expected, value);
      }
      const fork = run.fork();
      memory.offers.push({ kind: node.kind, value });
      const result = call(inner, value, fork);
      memory.offers.pop();
      if (result === FAIL) return run.refuse(expected, value);
      run.convert(expected, value);
      run.absorb(fork);
      return result;
    },
    blank: (mustBeDefined) => standIn(inner, undefined, mustBeDefined),
    holds: (value) => hasTypeOf(inner, value),
  });
}
