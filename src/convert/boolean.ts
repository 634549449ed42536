/** Reads a boolean from itself, from 0 and 1, and from the words that APIs use for one. */
export function readBoolean(value: unknown): boolean | undefined {
  if (typeof value === "string") {
    if (value === "true" || value === "1") return true;
    if (value === "false" || value === "0") return false;
    const word = value.trim();
    if (/^(t(rue)?|y(es)?|on|1)$/i.test(word)) return true;
    return /^(f(alse)?|no?|off|0)$/i.test(word) ? false : undefined;
  }
  if (value === true || value === 1 || value === 1n) return true;
  return value === false || value === 0 || value === 0n ? false : undefined;
}
