import { safely } from "../base/core/keys.js";

/** The types that a wrapper reports. Each value is the word itself. */
export const Type = {
  string: "string",
  number: "number",
  boolean: "boolean",
  dictionary: "dictionary",
  array: "array",
  null: "null",
} as const;

/** One of the words in {@link Type}. */
export type Type = (typeof Type)[keyof typeof Type];

export function typeOf(value: unknown): Type {
  const type = typeof value;
  if (type === "string" || type === "boolean") return type;
  if (type === "number" || type === "bigint") return value === value ? "number" : "null";
  if (type !== "object" || value === null) return "null";
  return safely(() => (Array.isArray(value) ? "array" : "dictionary")) ?? "null";
}
