import { modify, type Resolver } from "../../resolver/resolver.js";
import type { AnyResolver } from "../../resolver/types.js";
import type { Home } from "./definitions.js";
import type { Target } from "./targets.js";
import { toJSONSchema } from "./to-json-schema.js";

type Convert = (options: {
  readonly target: string;
  /** May hold the `definitions` option of `toJSONSchema`. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => Record<string, unknown>;

/** What `withJSONSchema` adds to a resolver. */
export interface HasJSONSchema {
  readonly "~standard": {
    readonly jsonSchema: { readonly input: Convert; readonly output: Convert };
  };
}

/**
 * A copy of a resolver that also has the Standard JSON Schema interface. Apply it last: modifiers
 * do not pass it on, which keeps `toJSONSchema` out of bundles that do not use it.
 */
export function withJSONSchema<R extends AnyResolver>(resolver: R): R & HasJSONSchema {
  const copy = modify<Resolver>(resolver, {});
  const convert =
    (io: "input" | "output"): Convert =>
    ({ target, libraryOptions }) =>
      toJSONSchema(resolver, {
        target: target as Target,
        io,
        definitions: libraryOptions?.definitions as Home | undefined,
      });
  const value = {
    ...copy["~standard"],
    jsonSchema: { input: convert("input"), output: convert("output") },
  };
  return Object.defineProperty(copy, "~standard", { value }) as AnyResolver as R & HasJSONSchema;
}
