// A plan is a resolver as data. It can be built, to try it on values, and printed as code.
import type { Dialect } from "../../base/convert/dialect.js";
import type { Resolver } from "../../resolver/resolver.js";

/** The kinds that take no argument. A "file" is a `Blob`, and "undefined" is an empty body. */
export type ScalarName =
  | "string"
  | "number"
  | "integer"
  | "bigint"
  | "decimal"
  | "boolean"
  | "date"
  | "day"
  | "null"
  | "undefined"
  | "file"
  | "unknown";

export type Member = string | number | bigint | boolean;

export type RuleName =
  | "min"
  | "max"
  | "gt"
  | "lt"
  | "multipleOf"
  | "minLength"
  | "maxLength"
  | "matches"
  | "unique"
  | "requiredKeys"
  | "email"
  | "url"
  | "uuid"
  | "ip"
  | "isoDate"
  | "isoDateTime"
  | "base64Text";

/** A call of a stock rule. */
export interface PlannedRule {
  readonly name: RuleName;
  readonly argument?: number | bigint | RegExp | readonly string[];
}

export interface PlannedField {
  readonly key: string;
  readonly plan: Plan;
  /** Its JSDoc. */
  readonly doc?: string;
}

/** A plan that is declared once and referred to, which is also how a plan recurses. */
export interface Definition {
  plan: Plan;
  /** The name that it is exported by. Without one, it is a local constant, named by its words. */
  name?: string;
  readonly doc?: string;
}

type Form =
  | { readonly kind: ScalarName }
  | { readonly kind: "literal"; readonly value: Member }
  | { readonly kind: "enum"; readonly values: readonly Member[]; readonly isOpen: boolean }
  | { readonly kind: "array"; readonly item: Plan; readonly delimiter?: string }
  | { readonly kind: "dictionary" | "json"; readonly item: Plan }
  | { readonly kind: "tuple"; readonly items: readonly Plan[]; readonly rest?: Plan }
  | { readonly kind: "union"; readonly options: readonly Plan[]; readonly open?: string }
  | { readonly kind: "ref"; readonly to: Definition }
  | {
      readonly kind: "object";
      /** All its fields, those of `base` too. */
      readonly fields: readonly PlannedField[];
      /** What reads its other keys. They are reported if it is strict, and else dropped. */
      readonly rest?: Plan;
      readonly isStrict?: boolean;
      /** An object that this one may be printed as an extension of. */
      readonly base?: Definition;
    }
  // A resolver that needs a function of ours, and so can be built but not printed.
  | {
      readonly kind: "computed";
      readonly items: readonly Plan[];
      /** Set if it reads as its first item does, and asks the others about the result for this keyword. */
      readonly keyword?: string;
      /** Set if it takes only numbers. */
      readonly type?: "number";
      readonly make: (...items: Resolver[]) => Resolver;
    };

/** What may differ between two uses of one form. */
export interface Modifiers {
  readonly rules?: readonly PlannedRule[];
  readonly nullable?: boolean;
  readonly optional?: boolean;
  readonly lenient?: Dialect;
  /** Comments on it, which a person should read. */
  readonly notes?: readonly string[];
}

export type Plan = Form &
  Modifiers & {
    /** Words to name it by, the most specific last. */
    readonly words?: readonly string[];
    readonly seen?: {
      /** The key that its samples stood under. */
      readonly key: string;
      /** Those samples, without null. */
      readonly values: readonly unknown[];
      /** Those of them that look like integers and were written as fractions, such as `2.0`. */
      readonly fractions?: readonly number[];
    };
  };

export type PlanOf<Kind> = Extract<Plan, { kind: Kind }>;

export const UNKNOWN: Plan = { kind: "unknown" };

/** The plans that one is made of. A definition that it refers to is not among them. */
export function childrenOf(plan: Plan): readonly Plan[] {
  const rest = "rest" in plan && plan.rest ? [plan.rest] : [];
  if ("fields" in plan) return [...plan.fields.map((field) => field.plan), ...rest];
  if ("options" in plan) return plan.options;
  if ("items" in plan) return [...plan.items, ...rest];
  return "item" in plan ? [plan.item] : [];
}

/** Where a child stands in its parent: a field's key, or its place among the other children. */
type ChildKey = string | number;

export function childAt(plan: Plan, slot: ChildKey): Plan {
  if (typeof slot === "number") return childrenOf(plan).at(slot) as Plan;
  return (plan as PlanOf<"object">).fields.find(({ key }) => key === slot)?.plan as Plan;
}

/** A copy of a plan with each child changed. */
export function mapChildren(plan: Plan, change: (child: Plan, slot: ChildKey) => Plan): Plan {
  const rest = "rest" in plan && plan.rest && { rest: change(plan.rest, -1) };
  if ("fields" in plan) {
    const fields = plan.fields.map((field) => ({ ...field, plan: change(field.plan, field.key) }));
    return { ...plan, fields, ...rest };
  }
  if ("options" in plan) return { ...plan, options: plan.options.map(change) };
  if ("items" in plan) return { ...plan, items: plan.items.map(change), ...rest };
  return "item" in plan ? { ...plan, item: change(plan.item, 0) } : plan;
}

/** A plan's form, and apart from that its modifiers. */
export function split(plan: Plan): [form: Plan, modifiers: Modifiers] {
  const { rules, nullable, optional, lenient, notes, ...form } = plan;
  return [form, { rules, nullable, optional, lenient, notes }];
}

/** The plan at the end of a chain of references. */
export const targetOf = (plan: Plan): Plan => (plan.kind === "ref" ? targetOf(plan.to.plan) : plan);

/** True if a plan, or one that it refers to, has this modifier. */
export const allows = (plan: Plan, modifier: "nullable" | "optional"): boolean =>
  !!plan[modifier] || (plan.kind === "ref" && allows(plan.to.plan, modifier));

export const withNote = (plan: Plan, note: string): Plan => ({
  ...plan,
  notes: [...(plan.notes ?? []), note],
});
