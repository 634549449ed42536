// Whether two inferred plans seem to be for one kind of thing.
import { type Plan, type PlanOf, targetOf } from "../plan/plan.js";

const MAX_DEPTH = 5;

const FAMILIES: Partial<Record<Plan["kind"], string>> = {
  integer: "number",
  bigint: "number",
  enum: "string",
  literal: "string",
  date: "string",
  day: "string",
  tuple: "array",
};

const familyOf = ({ kind }: Plan): string => FAMILIES[kind] ?? kind;

function shareFields(a: PlanOf<"object">, b: PlanOf<"object">, depth: number): boolean {
  const others = new Map(b.fields.map(({ key, plan }) => [key, plan]));
  const shared = a.fields.filter(({ key }) => others.has(key));
  const share = shared.length / (a.fields.length + b.fields.length - shared.length);
  // What a record holds varies more than the record does.
  const isClose = share >= (depth ? 0.6 : 0.75);
  return (
    isClose && shared.every(({ key, plan }) => areAlike(plan, others.get(key) as Plan, depth + 1))
  );
}

/** What was seen only as null or empty is like anything. */
export function areAlike(first: Plan, second: Plan, depth = 0): boolean {
  const [a, b] = [targetOf(first), targetOf(second)];
  if (depth > MAX_DEPTH || a.kind === "unknown" || b.kind === "unknown") return true;
  if (a.kind === "object" && b.kind === "object") return shareFields(a, b, depth);
  if (a.kind === b.kind && "item" in a && "item" in b) return areAlike(a.item, b.item, depth);
  const isEmptyMap = (plan: Plan): boolean =>
    plan.kind === "dictionary" && plan.item.kind === "unknown";
  const isOpen = depth > 0 && [a, b].some((plan) => isEmptyMap(plan) || plan.kind === "union");
  return isOpen || familyOf(a) === familyOf(b);
}
