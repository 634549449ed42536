// Whether two plans can be seen to take no value in common. A `oneOf` of such plans is a plain union.
import { allows, type Plan, type PlanOf, targetOf } from "../plan/plan.js";

const MAX_DEPTH = 6;
const NULL: Plan = { kind: "null" };

const TYPES: Partial<Record<Plan["kind"], string>> = {
  string: "string",
  boolean: "boolean",
  null: "null",
  object: "object",
  dictionary: "object",
  array: "array",
  tuple: "array",
};

/** The types that a plan may take; undefined if it may take any. */
function typesOf(plan: Plan): string[] | undefined {
  if (plan.kind === "enum") {
    return plan.values.map((value) => (typeof value).replace("bigint", "number"));
  }
  const type = plan.kind === "computed" ? plan.type : TYPES[plan.kind];
  return type === undefined ? undefined : [type];
}

/** Whether a key that one object requires cannot be there, or cannot have its value, in the other. */
const excludes = (a: PlanOf<"object">, b: PlanOf<"object">, depth: number): boolean =>
  a.fields.some(({ key, plan }) => {
    const other = b.fields.find((field) => field.key === key);
    return !plan.optional && (other ? areApart(plan, other.plan, depth + 1) : !!b.isStrict);
  });

export function areApart(first: Plan, second: Plan, depth = 0): boolean {
  if (depth > MAX_DEPTH) return false;
  if (allows(first, "nullable")) {
    const solid = { ...targetOf(first), nullable: false };
    return [NULL, solid].every((part) => areApart(part, second, depth));
  }
  if (allows(second, "nullable")) return areApart(second, first, depth);
  const [a, b] = [targetOf(first), targetOf(second)];
  if (a.kind === "union") return a.options.every((option) => areApart(option, second, depth + 1));
  if (a.kind === "computed" && a.keyword) return areApart(a.items[0] as Plan, second, depth + 1);
  if (b.kind === "union" || (b.kind === "computed" && b.keyword)) {
    return areApart(second, first, depth);
  }
  if (a.kind === "enum" && b.kind === "enum") return !a.values.some((v) => b.values.includes(v));
  if (a.kind === "object" && b.kind === "object") {
    return excludes(a, b, depth) || excludes(b, a, depth);
  }
  const [own, others] = [typesOf(a), typesOf(b)];
  return !!own && !!others && !own.some((type) => others.includes(type));
}
