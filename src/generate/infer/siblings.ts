import { isNothing } from "../../base/convert/nothing.js";
import { type Dictionary, readKey } from "../../base/core/keys.js";
import { namesCode, namesId, namesMoment } from "./key-words.js";
import { keysIn } from "./objects.js";
import { isNumeric, isPlaceholder } from "./scalars.js";

/** A word, and then a letter or two or a number that says which of several it is. */
const VARIANT = /^(.*[a-z]{2})(?:[-_ .][a-z]{1,2}|[A-Z][a-z]?|[-_ .]?\d+)$/;

/**
 * For keys such as `height_s` and `height_t` that all hold numbers, in whatever form: the keys of
 * its family. One of them may have come as text only by chance.
 */
export function familiesIn(objects: readonly Dictionary[]): Map<string, string[]> {
  const families = new Map<string, string[]>();
  for (const key of keysIn(objects)) {
    const stem = key.length < 100 && VARIANT.exec(key)?.[1];
    if (!stem || namesId(key) || namesCode(key) || namesMoment(key)) continue;
    families.set(stem, [...(families.get(stem) ?? []), key]);
  }
  const isUsable = (value: unknown): boolean =>
    isNumeric(value) || isNothing(value) || isPlaceholder(value);
  const valuesAt = (key: string): unknown[] => objects.map((object) => readKey(object, key));
  return new Map(
    [...families.values()].flatMap((family) => {
      const keys =
        family.length > 1
          ? family.filter((key) => valuesAt(key).every(isUsable) && valuesAt(key).some(isNumeric))
          : [];
      return keys.map((key) => [key, keys] as const);
    }),
  );
}
