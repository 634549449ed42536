// What inference is told about its samples, where their values cannot show it.
import type { Digits } from "../../base/core/digits.js";
import type { Key } from "../../base/core/keys.js";
import { isObject } from "../../base/core/values.js";
import { viewOf } from "../../base/core/view.js";
import { everySpelling, losesDigits } from "../../base/json/digits.js";
import { SafeAny } from "../../wrapper/safe-any.js";

/** Stands for a key that is data and may be private. An object with such keys is a dictionary. */
export const hiddenKey = (index: number): string => `<hidden ${index}>`;

export const isHiddenKey = (key: string): boolean => /^<hidden \d+>$/.test(key);

/**
 * For each container, its fractions in disguise: numbers such as `2.0` and `1e-400`, which pass for
 * integers once they are parsed, though their writer has said that they are none.
 */
const disguised = new WeakMap<object, Map<string, number>>();

/** A larger number that ends in `.0` is a time or an id that has been through a float. */
const SHORT = 1e12;

const isDisguised = (numeral: string): boolean =>
  Number.isInteger(+numeral) &&
  Math.abs(+numeral) < SHORT &&
  (/\.0+$/.test(numeral) || losesDigits(numeral));

export function hintFraction(holder: object, key: Key, value: number): void {
  disguised.set(holder, (disguised.get(holder) ?? new Map<string, number>()).set(`${key}`, value));
}

export const fractionAt = (holder: object, key: Key): number | undefined =>
  disguised.get(holder)?.get(`${key}`);

/** The fractions in disguise that some containers hold, under these keys or under any. */
export const fractionsIn = (holders: readonly object[], keys?: readonly Key[]): number[] =>
  holders
    .filter((holder) => disguised.has(holder))
    .flatMap((holder) =>
      keys
        ? keys.flatMap((key) => fractionAt(holder, key) ?? [])
        : [...(disguised.get(holder)?.values() ?? [])],
    );

/** Gives a container's copy the same hints. */
export function withHintsOf<T extends object>(original: object, copy: T): T {
  const own = disguised.get(original);
  if (own) disguised.set(copy, own);
  return copy;
}

function hintWithin(box: unknown[], index: number, digits: Digits): void {
  // An array's iterator also yields the items added while it runs.
  const members: [holder: object, key: Key, value: unknown][] = [[box, index, box[index]]];
  for (const [holder, key, value] of members) {
    const numeral = (holder === box ? digits : digits.moveTo(holder, key)).of(value);
    if (numeral && isDisguised(numeral)) hintFraction(holder, key, value as number);
    if (isObject(value)) for (const entry of Object.entries(value)) members.push([value, ...entry]);
  }
}

/** The values of some wrappers, with the hints that their texts give. */
export function samplesOf(documents: readonly unknown[]): unknown[] {
  const samples = documents.map((document) => new SafeAny(document).native());
  documents.forEach((document, index) => {
    const digits = viewOf(document)?.digits(everySpelling);
    if (digits?.hasLost) hintWithin(samples, index, digits);
  });
  return samples;
}
