import type { Breakage } from "./diagnose.js";

/** The index of the quote that ends the string which opens at `start`. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at;
}

/** Where valid JSON first repeats a key within one object. */
export function findRepeatedKey(json: string): Breakage | undefined {
  const objects: Set<unknown>[] = [];
  const colon = /\s*:/y;
  for (let at = 0; at < json.length; at++) {
    if (json[at] === "{") objects.push(new Set());
    else if (json[at] === "}") objects.pop();
    else if (json[at] === '"') {
      const start = at;
      at = endOfString(json, start);
      colon.lastIndex = at + 1;
      if (!colon.test(json)) continue;
      // Parsed, since "a" and "\u0061" are one key.
      const key: unknown = JSON.parse(json.slice(start, at + 1));
      if (objects.at(-1)?.has(key)) return [start, "a key that its object already has"];
      objects.at(-1)?.add(key);
    }
  }
  return undefined;
}
