import type { Dialect } from "../convert/dialect.js";
import { array } from "../kinds/array.js";
import { bigint } from "../kinds/bigint.js";
import { boolean } from "../kinds/boolean.js";
import { date } from "../kinds/date.js";
import { day } from "../kinds/day.js";
import { dictionary } from "../kinds/dictionary.js";
import { enum as enumOf, literal } from "../kinds/enum.js";
import { json } from "../kinds/json.js";
import { lazy } from "../kinds/lazy.js";
import { integer, number } from "../kinds/number.js";
import { object } from "../kinds/object.js";
import { string } from "../kinds/string.js";
import { tuple } from "../kinds/tuple.js";
import { union } from "../kinds/union.js";
import { unknown } from "../kinds/unknown.js";
import type { Resolver } from "../resolver/resolver.js";
import type { Note } from "./notes.js";

const SCALARS = { string, number, integer, bigint, boolean, date, day, unknown };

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
  | { readonly kind: "tuple"; readonly items: readonly Plan[] }
  | { readonly kind: "union"; readonly options: readonly Plan[]; readonly open?: string }
  // Inside a recursive plan's item, "self" stands for that item.
  | { readonly kind: "recursive"; readonly item: Plan; readonly words: readonly string[] }
  | { readonly kind: "self" }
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
  readonly note?: Note;
};

export type PlanOf<Kind> = Extract<Plan, { kind: Kind }>;

export function childrenOf(plan: Plan): readonly Plan[] {
  if ("fields" in plan) return plan.fields.map((field) => field.plan);
  if ("options" in plan) return plan.options;
  if ("items" in plan) return plan.items;
  return "item" in plan ? [plan.item] : [];
}

function buildForm(plan: Plan, self?: () => Resolver): Resolver {
  const inner = (part: Plan): Resolver => build(part, self);
  switch (plan.kind) {
    case "literal":
      return literal(plan.value);
    case "enum":
      return enumOf(plan.values, { open: true });
    case "array":
      return array(inner(plan.item));
    case "dictionary":
      return dictionary(inner(plan.item));
    case "json":
      return json(inner(plan.item));
    case "tuple":
      return tuple(plan.items.map(inner));
    case "union": {
      // A tag is only planned for options that are objects.
      const options = plan.options.map(inner) as Resolver<Record<string, unknown>>[];
      return plan.open === undefined ? union(options) : union(options, { open: plan.open });
    }
    case "recursive": {
      const resolver: Resolver = build(plan.item, () => resolver);
      return resolver;
    }
    case "self":
      return lazy(self as () => Resolver);
    case "object":
      return object(Object.fromEntries(plan.fields.map((field) => [field.key, inner(field.plan)])));
    default:
      return SCALARS[plan.kind]();
  }
}

function build(plan: Plan, self?: () => Resolver): Resolver {
  let resolver = buildForm(plan, self);
  if (plan.nullable) resolver = resolver.nullable();
  if (plan.optional) resolver = resolver.optional();
  return plan.lenient ? resolver.lenient(plan.lenient) : resolver;
}

/** Whether a plan's resolver takes every one of these values with no issue. */
export function accepts(plan: Plan, values: readonly unknown[]): boolean {
  const resolver = build(plan);
  return values.every((value) => resolver.is(value));
}
