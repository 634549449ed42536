// What the files of this folder know of the conversion that they are a step of.
import type { Definition, Plan } from "../plan/plan.js";
import type { Schema } from "./keywords.js";
import type { PartReader } from "./parts.js";

/**
 * How closely schemas are followed.
 * - `"tolerant"`: types and fields only, with open enums. For what an API sends.
 * - `"strict"`: bounds, formats and closed enums too, as far as stock rules can say them.
 * - `"literal"`: just what the standard says, or a refusal. The plan may not be printable.
 */
export type Manner = "tolerant" | "strict" | "literal";

/** Where a conversion stands. */
export interface Nesting {
  /** Words to name a shape by. */
  readonly words: readonly string[];
  readonly depth: number;
}

export interface Reading {
  readonly manner: Manner;
  /** Whether the values are sent to an API, and not by it. */
  readonly isRequest: boolean;
  readonly parts: PartReader;
  /** The plan for a value that satisfies all these schemas; undefined if none can. */
  planFor(schemas: readonly unknown[], spot: Nesting): Plan | undefined;
  /** As `planFor`, as a new object, and with something in the place of undefined. */
  someFor(schemas: readonly unknown[], spot: Nesting): Plan;
  /** The plan made before under this key, or else a new one. */
  remember(key: string, make: () => Plan | undefined): Plan | undefined;
  define(target: Schema): Definition;
  /** Reports what cannot be followed, and gives the plan with a comment on it. */
  complain(plan: Plan, message: string, at: Schema): Plan;
}

export const below = ({ words, depth }: Nesting, word: string): Nesting => ({
  words: [...words.slice(-1), word],
  depth: depth + 1,
});
