import { safely } from "../core/keys.js";
import { tagOf } from "../core/values.js";

/** The classes whose entries `JSON.stringify` would leave out. */
const COLLECTION = /^(Set|Map|URLSearchParams|FormData|Headers)$/;
const BOX = /^(String|Number|Boolean|BigInt)$/;

/**
 * What to write for an object that keeps its data elsewhere than in keys: a collection's items or
 * pairs, a buffer's bytes, a box's primitive. Any other object is given back.
 */
export function contentsOf(value: object): unknown {
  const contents = safely(() => {
    if (Array.isArray(value) || value.constructor === Object) return value;
    const tag = tagOf(value) ?? "";
    if (value instanceof Set || value instanceof Map || COLLECTION.test(tag)) {
      return [...(value as Iterable<unknown>)];
    }
    if (tag.endsWith("ArrayBuffer")) return new Uint8Array(value as ArrayBuffer);
    if (tag === "DataView") {
      const { buffer, byteOffset, byteLength } = value as DataView;
      return new Uint8Array(buffer, byteOffset, byteLength);
    }
    return BOX.test(tag) ? value.valueOf() : value;
  });
  return contents ?? value;
}
