import type { Dialect } from "../../convert/dialect.js";
import * as s from "../../index.js";

export type ScalarName =
  "string" | "number" | "integer" | "bigint" | "boolean" | "date" | "unknown";

export interface PlannedField {
  readonly key: string;
  readonly plan: Plan;
}

type Form =
  | { readonly kind: ScalarName }
  | { readonly kind: "literal"; readonly value: string }
  | { readonly kind: "enum"; readonly values: readonly string[] }
  | { readonly kind: "array" | "dictionary" | "json"; readonly item: Plan }
  | { readonly kind: "union"; readonly options: readonly Plan[] }
  | {
      readonly kind: "object";
      readonly fields: readonly PlannedField[];
      /** Words to name it by, the most specific last. */
      readonly words: readonly string[];
    };

/** A resolver as data: it can be built, to try it on the samples, and printed. */
export type Plan = Form & {
  readonly nullable?: boolean;
  readonly optional?: boolean;
  readonly lenient?: Dialect;
};

function buildForm(plan: Plan): s.Resolver {
  switch (plan.kind) {
    case "literal":
      return s.literal(plan.value);
    case "enum":
      return s.enum(plan.values, { open: true });
    case "array":
      return s.array(build(plan.item));
    case "dictionary":
      return s.dictionary(build(plan.item));
    case "json":
      return s.json(build(plan.item));
    case "union":
      return s.union(plan.options.map(build));
    case "object":
      return s.object(
        Object.fromEntries(plan.fields.map((field) => [field.key, build(field.plan)])),
      );
    default:
      return s[plan.kind]();
  }
}

function build(plan: Plan): s.Resolver {
  let resolver = buildForm(plan);
  if (plan.nullable) resolver = resolver.nullable();
  if (plan.optional) resolver = resolver.optional();
  return plan.lenient ? resolver.lenient(plan.lenient) : resolver;
}

/** Whether a plan's resolver takes every one of these values with no issue. */
export function accepts(plan: Plan, values: readonly unknown[]): boolean {
  const resolver = build(plan);
  return values.every((value) => resolver.is(value));
}
