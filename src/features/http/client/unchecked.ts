const UNCHECKED = Symbol.for("safeany.unchecked");

/** A body or a query that the client sends as it is. */
export interface Unchecked {
  readonly "~unchecked": unknown;
}

/**
 * Marks a call's `body` or `query` to be sent neither trimmed nor checked, for when the contract is
 * what is wrong. It is still written in the route's format.
 *
 * @example client.post("/orders", { body: unchecked({ ...order, gift: true }) })
 */
export function unchecked(value: unknown): Unchecked {
  const box = { [UNCHECKED]: true, "~unchecked": value };
  return box;
}

/** What was given, out of its mark. No JSON has a symbol, so data cannot pass for marked. */
export function unbox(given: unknown): { readonly value: unknown; readonly isChecked: boolean } {
  const isChecked = typeof given !== "object" || given === null || !(UNCHECKED in given);
  return { value: isChecked ? given : (given as unknown as Unchecked)["~unchecked"], isChecked };
}
