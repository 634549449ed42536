import type { DigitSource, Search } from "./digits.js";
import type { Fault } from "./issue.js";
import { type Key, safely } from "./keys.js";

/** What a wrapper shows to code that must not depend on its class, or on its build. */
export interface View {
  readonly value: unknown;
  /** It costs as much as the chain is long, so it is found only when asked for. */
  readonly path: () => Key[];
  /** What the text said of the value's numbers, with the value at hand. */
  readonly digits: DigitSource;
  /** The dialect that the wrapper was given, already checked. */
  readonly dialect: object | undefined;
  /** Why there is no value, when that is more than a key being absent. */
  readonly fault: Fault | undefined;
}

export const VIEW: unique symbol = Symbol.for("safeany.view");
export const BARE: unique symbol = Symbol.for("safeany.bareValue");
/** A proxy may answer every key, so a wrapper proves itself by answering this one with `VIEW`. */
export const PROOF: unique symbol = Symbol.for("safeany.proof");

interface Viewable {
  readonly [PROOF]: unknown;
  [BARE](search?: Search, onlyHidden?: boolean): unknown;
  [VIEW](): View;
}

export function isWrapper(value: unknown): boolean {
  try {
    return typeof value === "object" && (value as Viewable | null)?.[PROOF] === VIEW;
  } catch {
    return false;
  }
}

/** Looks inside a wrapper; undefined for any other value. */
export const viewOf = (value: unknown): View | undefined =>
  isWrapper(value) ? safely(() => (value as Viewable)[VIEW]()) : undefined;

/** A wrapper's value, if its view has only the path to add; else undefined. */
export function bareValueOf(value: unknown, search?: Search, onlyHidden?: boolean): unknown {
  try {
    return isWrapper(value) ? (value as Viewable)[BARE](search, onlyHidden) : undefined;
  } catch {
    return undefined;
  }
}
