import { type Plan, type PlanOf, UNKNOWN } from "../plan/plan.js";

const isBare = ({ rules }: Plan): boolean => !rules?.length;

/** What two options share only if they are the same. */
function identityOf(plan: Plan): unknown {
  if (plan.kind === "ref") return plan.to;
  const isScalar = /^(string|number|integer|bigint|boolean|file)$/.test(plan.kind);
  return isScalar && isBare(plan) ? plan.kind : plan;
}

/** The simplest plan for a value that fits one of these; undefined if there are none. */
export function unionOf(given: readonly Plan[], words: readonly string[]): Plan | undefined {
  const notes = given.flatMap((plan) => plan.notes ?? []);
  if (given.some(({ kind }) => kind === "unknown")) return { ...UNKNOWN, notes };
  const nullable = given.some((plan) => plan.nullable || plan.kind === "null");
  const solid = given.filter(({ kind }) => kind !== "null");
  const enums = solid.filter((plan): plan is PlanOf<"enum"> => plan.kind === "enum");
  const values = [...new Set(enums.flatMap((plan) => plan.values))];
  const merged = solid.flatMap((plan) => {
    if (plan.kind !== "enum") return plan;
    return plan === enums[0] ? { ...plan, values, words } : [];
  });
  const options = [...new Map(merged.map((plan) => [identityOf(plan), plan])).values()];
  const [first, second] = options;
  if (!first) return given[0];
  if (!second) return { ...first, nullable, notes };
  const inner = options.map((plan) => ({ ...plan, nullable: false, notes: [] }));
  return { kind: "union", options: inner, nullable, notes, words };
}
