import { isDictionary } from "../../base/core/values.js";
import { DEPRECATED } from "../plan/literals.js";

/** Paragraphs as one doc. What is no text, or is said twice, is left out. */
export function joinDoc(paragraphs: readonly unknown[], isDeprecated = false): string | undefined {
  const texts = paragraphs.filter((text) => typeof text === "string").map((text) => text.trim());
  return (
    [...new Set(texts), isDeprecated ? DEPRECATED : ""].filter(Boolean).join("\n\n") || undefined
  );
}

/** The doc of a value with these schemas. What a reference leads to has its own. */
export function docOf(schemas: readonly unknown[]): string | undefined {
  const own = schemas
    .filter(isDictionary)
    .flatMap((schema) => [schema.allOf, schema].flat())
    .filter(isDictionary);
  const { description } = own.findLast((schema) => schema.description) ?? {};
  return joinDoc(
    [description],
    own.some(({ deprecated }) => deprecated === true),
  );
}
