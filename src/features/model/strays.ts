// Records that a load would pass over in silence, because a model and the payload name their
// collection differently.
import { type Dictionary, keysOf, lengthOf, readItem, readKey } from "../../base/core/keys.js";
import { isDictionary } from "../../base/core/values.js";
import { plural } from "./definition.js";
import type { ModelDefinition } from "./types.js";

/** How many objects deep records are looked for, as in `{ response: { data: { users } } }`. */
const ENVELOPE_DEPTH = 3;

type RecordTest = (value: Dictionary) => boolean;

/** Whether a value is a list with an object in it that passes a test. */
export function listsRecords(value: unknown, isRecord: RecordTest = () => true): boolean {
  for (let index = 0, length = lengthOf(value); index < length; index++) {
    const item = readItem(value as unknown[], index);
    if (isDictionary(item) && isRecord(item)) return true;
  }
  return false;
}

/** Whether a value is a record or a list of objects, or is an envelope around either. */
export function holdsRecords(value: unknown, isRecord: RecordTest): boolean {
  let level = new Set([value]);
  for (let depth = 0; depth < ENVELOPE_DEPTH; depth++) {
    const next = new Set<unknown>();
    for (const each of level) {
      if (listsRecords(each)) return true;
      if (!isDictionary(each)) continue;
      if (isRecord(each)) return true;
      for (const key of keysOf(each) ?? []) next.add(readKey(each, key));
    }
    level = next;
  }
  return false;
}

/**
 * The collection that a model would have without the number on its name, if it states none.
 * Bundlers tell classes of one name apart so: `Folder2`.
 */
export function unnumberedCollection({ name, collection }: ModelDefinition): string | undefined {
  const stem = name.replace(/\d+$/, "");
  return stem !== name && collection === plural(name) ? plural(stem) : undefined;
}
