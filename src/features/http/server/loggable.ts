// Middleware that wraps `res.json` often logs the body with `JSON.stringify`, which throws on a
// bigint. That is no reason for a reply to fail, so there a bigint is written as a string of digits.
import type { Dictionary } from "../../../base/core/keys.js";
import { isObject } from "../../../base/core/values.js";
import { SafeAny } from "../../../wrapper/safe-any.js";

/** A wrapper is a string of digits to `JSON.stringify`, and bare digits to `stringifyJSON`. */
const wrap = (item: unknown): unknown => (typeof item === "bigint" ? new SafeAny(item) : item);

function containerToJSON(this: object): unknown {
  if (Array.isArray(this)) return this.map(wrap);
  return Object.fromEntries(Object.entries(this).map(([key, item]) => [key, wrap(item)]));
}

function bigintToJSON(this: bigint): string {
  return `${this}`;
}

const hide = (holder: object, toJSON: unknown): object =>
  Object.defineProperty(holder, "toJSON", { value: toJSON, writable: true, configurable: true });

/** The value under a key, as a replacer would have been given it without this file's help. */
export function asHeld(holder: unknown, key: string, afterToJSON: unknown): unknown {
  const held = (holder as Dictionary)[key];
  const toJSON = (held as Dictionary | null | undefined)?.toJSON;
  return toJSON === containerToJSON || toJSON === bigintToJSON ? held : afterToJSON;
}

/** Gives a hidden `toJSON` to each container of a parsed value that holds a bigint. */
function markContainers(root: unknown): void {
  const pending = [root];
  for (const value of pending) {
    if (!isObject(value)) continue;
    for (const item of Object.values(value)) {
      if (typeof item === "bigint" && !("toJSON" in value)) hide(value, containerToJSON);
      else if (isObject(item)) pending.push(item);
    }
  }
}

/**
 * Sends a parsed body that `JSON.stringify` can write, then and later. A copy of it has no hidden
 * `toJSON`, so bigints are lent one until `send` returns.
 */
export function sendLoggable<Result>(body: unknown, send: (body: unknown) => Result): Result {
  markContainers(body);
  const prototype = BigInt.prototype as { toJSON?: unknown };
  if (!prototype.toJSON && Object.isExtensible(prototype)) hide(prototype, bigintToJSON);
  try {
    return send(body);
  } finally {
    if (prototype.toJSON === bigintToJSON) delete prototype.toJSON;
  }
}
