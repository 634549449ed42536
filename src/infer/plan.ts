import type { Dialect } from "../convert/dialect.js";
import { array } from "../kinds/array.js";
import { bigint } from "../kinds/bigint.js";
import { boolean } from "../kinds/boolean.js";
import { date } from "../kinds/date.js";
import { dictionary } from "../kinds/dictionary.js";
import { enum as enumOf, literal } from "../kinds/enum.js";
import { json } from "../kinds/json.js";
import { integer, number } from "../kinds/number.js";
import { object } from "../kinds/object.js";
import { string } from "../kinds/string.js";
import { union } from "../kinds/union.js";
import { unknown } from "../kinds/unknown.js";
import type { Resolver } from "../resolver/resolver.js";

const SCALARS = { string, number, integer, bigint, boolean, date, unknown };

export type ScalarName = keyof typeof SCALARS;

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

function buildForm(plan: Plan): Resolver {
  switch (plan.kind) {
    case "literal":
      return literal(plan.value);
    case "enum":
      return enumOf(plan.values, { open: true });
    case "array":
      return array(build(plan.item));
    case "dictionary":
      return dictionary(build(plan.item));
    case "json":
      return json(build(plan.item));
    case "union":
      return union(plan.options.map(build));
    case "object":
      return object(Object.fromEntries(plan.fields.map((field) => [field.key, build(field.plan)])));
    default:
      return SCALARS[plan.kind]();
  }
}

function build(plan: Plan): Resolver {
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
