import type { Fault } from "./issue.js";
import type { Key } from "./keys.js";

/** What a wrapper shows to code that must not depend on its class, or on its build. */
export interface View {
  readonly value: unknown;
  readonly path: Key[];
  /** Why there is no value, when that is more than a key being absent. */
  readonly fault: Fault | undefined;
}

export const VIEW: unique symbol = Symbol.for("safeany.view");

/** Looks inside a wrapper; undefined for any other value. */
export function viewOf(value: unknown): View | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  try {
    const show = (value as { [VIEW]?: unknown })[VIEW];
    if (typeof show !== "function") return undefined;
    // A proxy may answer every key, so the answer has to prove itself.
    const view = { ...(show.call(value) as View) };
    return Array.isArray(view.path) ? view : undefined;
  } catch {
    return undefined;
  }
}
