/** What a kind returns when it has no value to give. An issue always comes with it. */
export const FAIL: unique symbol = Symbol.for("safeany.fail");

/** `result === FAIL`, for hot loops. Asking the type first spares engines a general comparison. */
export const isFail = (result: unknown): result is typeof FAIL =>
  typeof result === "symbol" && result === FAIL;
