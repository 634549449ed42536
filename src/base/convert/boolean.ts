// prettier-ignore
const WORDS = /* @__PURE__ */ new Map([
  ["true", true], ["t", true], ["yes", true], ["y", true], ["on", true], ["1", true],
  ["false", false], ["f", false], ["no", false], ["n", false], ["off", false], ["0", false],
]);

/** Reads a boolean from itself, from 0 and 1, and from the words that APIs use for one. */
export function readBoolean(value: unknown): boolean | undefined {
  if (typeof value === "string") {
    if (value === "true" || value === "1") return true;
    if (value === "false" || value === "0") return false;
    return WORDS.get(value) ?? WORDS.get(value.trim().toLowerCase());
  }
  if (value === true || value === 1 || value === 1n) return true;
  return value === false || value === 0 || value === 0n ? false : undefined;
}
