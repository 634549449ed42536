// A record that must hold another of its kind has no end, and so no stand-in.
import { rewriter } from "../plan/graph.js";
import { graphOfModule, type PlannedModule } from "../plan/module.js";
import { type Definition, type Plan, withNote } from "../plan/plan.js";

const NOTE = "Optional, since a record that had to hold itself would have no end.";

/** Makes optional the fields that lead into an endless recursion. */
export function endRecursions(module: PlannedModule): void {
  const { ordered, cycles } = graphOfModule(module);
  const finite = new Set<Definition>();

  function ends(plan: Plan): boolean {
    if (plan.optional || plan.nullable) return true;
    if (plan.kind === "ref") return finite.has(plan.to) || !cycles.has(plan.to);
    if (plan.kind === "union") return plan.open !== undefined || plan.options.some(ends);
    if (plan.kind === "computed") return !plan.keyword || ends(plan.items[0] as Plan);
    return plan.kind !== "object" || plan.fields.every((field) => ends(field.plan));
  }

  const recursive = ordered.filter((definition) => cycles.has(definition));
  for (let size = -1; size < finite.size;) {
    size = finite.size;
    for (const definition of recursive) if (ends(definition.plan)) finite.add(definition);
  }
  const loosen = rewriter((plan) => {
    if (plan.kind !== "object") return plan;
    const fields = plan.fields.map((field) =>
      ends(field.plan)
        ? field
        : { ...field, plan: withNote({ ...field.plan, optional: true }, NOTE) },
    );
    return { ...plan, fields };
  });
  for (const definition of recursive) {
    if (!finite.has(definition)) definition.plan = loosen(definition.plan);
  }
}
