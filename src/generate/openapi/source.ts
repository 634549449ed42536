// What the files of this folder share while they read a description.
import type { Dictionary } from "../../base/core/keys.js";
import { isDictionary } from "../../base/core/values.js";
import type { Converter } from "../schemas/converter.js";
import type { Documents } from "../schemas/documents.js";

export interface Importing {
  readonly documents: Documents;
  readonly requests: Converter;
  readonly responses: Converter;
  readonly warn: (message: string, at: object) => void;
}

/** One method of one path. */
export interface Operation {
  /** The whole description. */
  readonly api: Dictionary;
  readonly method: string;
  readonly path: string;
  readonly own: Dictionary;
  /** What the path says for all its methods. */
  readonly shared: Dictionary;
}

const MAX_CHAIN = 50;

export const tableOf = (value: unknown): Dictionary => (isDictionary(value) ? value : {});

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The object at the end of a chain of references. Undefined, with a warning, if the chain breaks. */
export function follow(given: unknown, { documents, warn }: Importing): Dictionary | undefined {
  let part = tableOf(given);
  for (let steps = 0; typeof part.$ref === "string"; steps++) {
    const found =
      steps < MAX_CHAIN ? documents.resolve(part.$ref, part) : "references go in a circle";
    if (typeof found === "string") return void warn(found, part);
    part = tableOf(found.target);
  }
  return part;
}

/** A word for an operation, to name its shapes by. */
export const wordFor = ({ own, method, path }: Operation): string =>
  typeof own.operationId === "string"
    ? own.operationId
    : `${method} ${path.replace(/\{.*?\}/g, "")}`;
