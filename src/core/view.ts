import type { DigitSource } from "./digits.js";
import type { Fault } from "./issue.js";
import type { Key } from "./keys.js";

/** What a wrapper shows to code that must not depend on its class, or on its build. */
export interface View {
  readonly proof: typeof VIEW;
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

export const isWrapper = (value: unknown): boolean => viewOf(value) !== undefined;

/** Looks inside a wrapper; undefined for any other value. */
export function viewOf(value: unknown): View | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  try {
    const show = (value as { [VIEW]?: unknown })[VIEW];
    if (typeof show !== "function") return undefined;
    // A proxy may answer every key, so the answer has to prove itself.
    const view = { ...(show.call(value) as View) };
    return view.proof === VIEW ? view : undefined;
  } catch {
    return undefined;
  }
}
