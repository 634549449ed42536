import { type Dictionary, readKey, safely } from "../../base/core/keys.js";
import { isObject, isPlain, tagOf } from "../../base/core/values.js";
import { contentsOf } from "../../base/json/contents.js";
import { engineOf } from "../../resolver/engine/engine.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import { inputsFor } from "./inputs.js";

/** What an object holds, in a form that can be compared key by key. */
function dataOf(value: object): unknown {
  if (value instanceof Uint8Array) return [...value];
  const { toJSON } = value as Dictionary;
  return typeof toJSON === "function" ? toJSON.call(value) : contentsOf(value);
}

/** Whether two results hold the same data, in the same types. */
function isSame(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!isObject(first) || !isObject(second) || tagOf(first) !== tagOf(second)) return false;
  const [one, other] = [dataOf(first), dataOf(second)];
  if (!isObject(one) || !isObject(other)) return one === other;
  const keys = [...new Set([...Object.keys(one), ...Object.keys(other)])];
  // An instance without keys keeps its state out of sight.
  if (!keys.length) return Array.isArray(one) || (isPlain(one) && isPlain(other));
  return keys.every((key) => isSame(readKey(one, key), readKey(other, key)));
}

/**
 * The JSON that a node reads, with no issue, as the very value that it gives for an absent one.
 * Undefined if none is found. A user's function is not asked: it may answer otherwise next time.
 */
export function inputDefault(node: Node): unknown {
  if (!node.optional || !node.fallback?.isConstant) return undefined;
  const value = node.fallback();
  // A default may hold a cycle, or a getter that throws.
  return safely(() => {
    for (const input of inputsFor(node, value)) {
      const text = JSON.stringify(input);
      const { success, result } = engineOf(node).outcome(JSON.parse(text));
      if (success && isSame(result, value)) return JSON.parse(text) as unknown;
    }
    return undefined;
  });
}
