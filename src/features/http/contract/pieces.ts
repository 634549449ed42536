// The pieces of a value that is being trimmed, and how they are put together again.
import { Digits, keptDigits } from "../../../base/core/digits.js";
import { readKey, writeKey } from "../../../base/core/keys.js";
import { hasNamedKeys, isObject } from "../../../base/core/values.js";
import { viewOf } from "../../../base/core/view.js";
import { readJSON } from "../../../base/json/read.js";
import { stringifyJSON } from "../../../base/json/stringify.js";
import { wrapAtHand } from "../../../wrapper/safe-any.js";

/** All that either of two trimmings of one value kept. */
export function combine(first: unknown, second: unknown): unknown {
  if (first === second || !isObject(first) || !isObject(second)) return first ?? second;
  // A wrapper stands for a value that was kept whole.
  if (viewOf(first) || viewOf(second)) return viewOf(first) ? first : second;
  const result = Array.isArray(first) ? [...(first as unknown[])] : { ...first };
  for (const key of Object.keys(second)) {
    writeKey(result, key, combine(readKey(result, key), readKey(second, key)));
  }
  return result;
}

/** A value as JSON would hold it, at its top level. */
export function asSent(given: unknown): unknown {
  const view = viewOf(given);
  const held = view ? view.value : given;
  const toJSON = isObject(held) && readKey(held, "toJSON");
  const value: unknown = typeof toJSON === "function" ? toJSON.call(held) : held;
  if (!isObject(value) || Array.isArray(value) || hasNamedKeys(value)) return value;
  return value instanceof Set || value instanceof Map ? [...value] : readJSON(stringifyJSON(value));
}

/** What a container holds under a key: as a wrapper, where that has to carry a number's digits. */
export function withDigits(
  value: unknown,
  holder: unknown,
  key: unknown,
  given: Digits | undefined,
): unknown {
  const digits = keptDigits().get(holder as object) ?? given;
  return digits?.hasLost ? wrapAtHand(value, new Digits(digits).moveTo(holder, key)) : value;
}
