// Dirty data repeats its faults, so each message and each error line is built once and shared.
// That is most of what an issue would otherwise cost, in time and in garbage.
import type { Issue } from "../core/issue.js";
import type { Key } from "../core/keys.js";
import { located } from "../core/path.js";

/** The texts that start with the same parts. */
interface Branch {
  next: Map<Key, Branch> | undefined;
  text: string | undefined;
}

const sprout = (): Branch => ({ next: undefined, text: undefined });
const [messages, lines] = [sprout(), sprout()];
let size = 0;

function follow(branch: Branch, part: Key): Branch {
  let next = branch.next?.get(part);
  if (!next) {
    (branch.next ??= new Map()).set(part, (next = sprout()));
    // Keys come from the data, so the whole is forgotten before it grows large.
    if ((size += 20 + `${part}`.length) > 1e5) {
      [messages.next, lines.next, size] = [undefined, undefined, 0];
    }
  }
  return next;
}

/** What an issue says of a value that is not as expected. `got` is empty for a missing one. */
export const messageOf = (expected: string, got: string): string =>
  (follow(follow(messages, expected), got).text ??= got
    ? `expected ${expected}, got ${got}`
    : `missing, expected ${expected}`);

/** An issue's line in `error`. */
export function lineOf({ path, message }: Issue): string {
  let branch = lines;
  for (let index = 0; index < path.length; index++) branch = follow(branch, path[index] as Key);
  return (follow(branch, message).text ??= located(path, message));
}
