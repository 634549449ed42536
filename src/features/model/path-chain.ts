import type { Key } from "../../base/core/keys.js";

/** A path as a chain, so that a record's place costs the same at any depth. Null is the root. */
export type PathChain = { readonly parent: PathChain; readonly key: Key } | null;

export const within = (parent: PathChain, key: Key): PathChain => ({ parent, key });

export function pathOf(place: PathChain): Key[] {
  const keys: Key[] = [];
  for (let link = place; link; link = link.parent) keys.push(link.key);
  return keys.reverse();
}
