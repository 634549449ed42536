// The HTTP client notes the results that have issues, so that `edit` can tell one from its document.
import { type Key, keysOf, readKey } from "./keys.js";
import { isObject } from "./values.js";

/** A response's document, with the node that read it. */
export interface Delivery {
  readonly node: object;
  readonly document: unknown;
}

/** Where an object stood in a result. The root has no parent. */
export interface Receipt {
  readonly delivery: Delivery;
  readonly parent?: Receipt;
  readonly key?: Key;
}

const RECEIPTS = Symbol.for("safeany.received");
/** The ESM and CommonJS builds share the receipts. */
const shared = globalThis as { [RECEIPTS]?: WeakMap<object, Receipt> };

export const receiptOf = (value: unknown): Receipt | undefined =>
  shared[RECEIPTS]?.get(value as object);

/** Gives a receipt to each object of a result. */
export function markReceived(result: unknown, delivery: Delivery): void {
  // A map's iterator also yields the entries added while it runs.
  const found = new Map<object, Receipt>(isObject(result) ? [[result, { delivery }]] : []);
  for (const [value, parent] of found) {
    (shared[RECEIPTS] ??= new WeakMap()).set(value, parent);
    for (const key of ArrayBuffer.isView(value) ? [] : (keysOf(value) ?? [])) {
      const part = readKey(value, key);
      if (isObject(part) && !found.has(part)) found.set(part, { delivery, parent, key });
    }
  }
}
