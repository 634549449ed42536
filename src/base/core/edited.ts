/** The wire values that `edit` and `patch` have given, which the HTTP client sends whole. The ESM and CommonJS builds share it. */
const editedValues = (): WeakSet<object> =>
  ((globalThis as Record<symbol, WeakSet<object> | undefined>)[Symbol.for("safeany.edited")] ??=
    new WeakSet());

export const isEdited = (value: unknown): boolean => editedValues().has(value as object);

export function markEdited(wire: unknown): unknown {
  if (typeof wire === "object" && wire !== null) editedValues().add(wire);
  return wire;
}
