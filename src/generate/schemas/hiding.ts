// A union reads a value with one option, and that drops the keys which only another option declares.
import { type Plan, type PlanOf, targetOf } from "../plan/plan.js";

const MAX_DEPTH = 3;

/**
 * The objects in an option that might drop keys of a value which is meant for its rival. Unless the
 * value `mayFitBoth`, that takes an object which the rival's values could satisfy.
 */
export function hidersIn(
  option: Plan,
  rival: Plan,
  mayFitBoth: boolean,
  depth = 0,
): PlanOf<"object">[] {
  const [own, other] = [targetOf(option), targetOf(rival)];
  const inside = (a: Plan, b: Plan): PlanOf<"object">[] => hidersIn(a, b, mayFitBoth, depth + 1);
  if (own === other || depth > MAX_DEPTH) return [];
  if (own.kind === other.kind && "item" in own && "item" in other) {
    return inside(own.item, other.item);
  }
  if (own.kind !== "object" || !/^(object|dictionary)$/.test(other.kind)) return [];

  const theirs = new Map(
    other.kind === "object" ? other.fields.map(({ key, plan }) => [key, plan]) : [],
  );
  const takesAnyKey = other.kind !== "object" || !!other.rest;
  const shared = own.fields.filter(({ key }) => theirs.has(key));
  const needsMore = own.fields.some(
    ({ key, plan }) => !plan.optional && plan.kind !== "unknown" && !theirs.has(key),
  );
  // A union prefers an option that reads some of the keys to one that reads none.
  if (!mayFitBoth && (needsMore || (!shared.length && !depth && !takesAnyKey))) return [];
  const drops = !own.rest && !own.isStrict && (takesAnyKey || shared.length < theirs.size);
  const nested = shared.flatMap(({ key, plan }) => inside(plan, theirs.get(key) as Plan));
  return drops ? [own, ...nested] : nested;
}
