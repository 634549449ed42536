// `JSON.parse` loses two things: the digits of a number that a double cannot hold, and the order of
// keys that are numbers. They are kept here, beside the value, for the readers that want them.
import type { Key } from "./keys.js";

/** How many dialects and running audits ask for the order of keys. With none, no text is searched. */
export const orderWanted = { by: 0 };

/** What is known of the numbers in some texts, and of the one that is being read. */
export class Digits {
  /** Whether the place of a number matters. If not, generated code can read these texts. */
  hasLost: boolean;
  private readonly base: Digits | undefined;
  /** The numbers that lost digits, by their container and key. */
  private readonly lost = new Map<unknown, Map<string, string>>();
  /** The long numbers that a double gives back just as they were written. */
  private readonly whole = new Set<number>();
  /** The keys of each object that has a number among them, as they were written. */
  private readonly orders = new Map<object, readonly string[]>();
  /** The digits of the value at hand, if it lost any. */
  private atHand: string | undefined;

  /** It knows all that `base` does, and never changes that. */
  constructor(base?: Digits) {
    this.base = base;
    this.hasLost = !!base?.hasLost;
    this.atHand = base?.atHand;
  }

  keepWhole(value: number): void {
    this.whole.add(value);
  }

  keepLost(holder: object, key: string, digits: string): void {
    this.lost.set(holder, (this.lost.get(holder) ?? new Map<string, string>()).set(key, digits));
    this.hasLost = true;
  }

  keepOrder(holder: object, keys: readonly string[]): void {
    this.orders.set(holder, keys);
  }

  /** An object's keys in the order of its text; undefined if it is from none of the texts. */
  orderOf(holder: object): readonly string[] | undefined {
    return this.orders.get(holder) ?? this.base?.orderOf(holder);
  }

  private lostAt(holder: unknown, key: unknown): string | undefined {
    return this.lost.get(holder)?.get(String(key)) ?? this.base?.lostAt(holder, key);
  }

  private isWhole(value: number): boolean {
    return this.whole.has(value) || !!this.base?.isWhole(value);
  }

  /** Makes the value under a key the one at hand. */
  moveTo(holder?: unknown, key?: unknown): this {
    this.atHand = this.hasLost ? this.lostAt(holder, key) : undefined;
    return this;
  }

  /** Says that the text at hand is an exact numeral, which no dialect's marks apply to. */
  keepAtHand(numeral: string): void {
    this.atHand = numeral;
  }

  /** The value is compared, in case it was changed since its digits were kept. */
  private isAtHand(value: unknown): boolean {
    return (
      this.atHand !== undefined &&
      (+this.atHand === value ||
        (value !== value && this.atHand === "NaN") ||
        this.atHand === value)
    );
  }

  /** Lets the digits at hand go with their number into a result, which a `pipe` may read again. */
  carry(result: object, key: Key, item: unknown): void {
    if (this.isAtHand(item)) this.keepLost(result, `${key}`, this.atHand as string);
  }

  /** The exact numeral of the value at hand, if it is a long number from a text, or was kept as one. */
  of(value: unknown): string | undefined {
    if (this.isAtHand(value)) return this.atHand;
    return typeof value === "number" && this.isWhole(value) ? `${value}` : undefined;
  }
}

/** Looks for what parsing a text has lost. */
export type Search = (text: string, root: unknown) => Digits | undefined;

/**
 * Gives the digits that stand behind a value, if it came from a text with long numbers, or else what
 * a search finds. With `onlyHidden` it may pass over numbers beyond 2^53, whose values show it.
 */
export type DigitSource = (search?: Search, onlyHidden?: boolean) => Digits | undefined;

export interface KeptDigits extends Digits {
  /** A view of an object that lists its keys in the order of its text, if that was kept. */
  inOrder?(holder: object): object | undefined;
}

/** The digits that `edit` left for `stringifyJSON`, by container. The ESM and CommonJS builds share it. */
export const keptDigits = (): WeakMap<object, KeptDigits> =>
  ((globalThis as Record<symbol, WeakMap<object, KeptDigits> | undefined>)[
    Symbol.for("safeany.digits")
  ] ??= new WeakMap());
