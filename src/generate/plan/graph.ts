// Plans refer to definitions, and may share their parts. These walk each plan only once.
import { childrenOf, type Definition, mapChildren, type Plan } from "./plan.js";

/** Some plans and all their parts, parents first. It does not follow references. */
export function partsOf(roots: readonly Plan[]): Set<Plan> {
  const parts = new Set<Plan>();
  const visit = (plan: Plan): void => {
    if (parts.has(plan)) return;
    parts.add(plan);
    childrenOf(plan).forEach(visit);
  };
  roots.forEach(visit);
  return parts;
}

/** The definitions that some plans name. */
export const namedBy = (roots: readonly Plan[]): Definition[] =>
  [...partsOf(roots)].flatMap((plan) => {
    if (plan.kind === "ref") return plan.to;
    return (plan.kind === "object" && plan.base) || [];
  });

/** All that some definitions lead to. */
export interface Graph {
  /** In the order in which they were met. */
  readonly met: readonly Definition[];
  /** Each after those that it names, as far as recursion allows. */
  readonly ordered: readonly Definition[];
  /** Those that lead back to themselves, each with the others on such a way. */
  readonly cycles: ReadonlyMap<Definition, ReadonlySet<Definition>>;
}

interface Visit {
  readonly definition: Definition;
  readonly index: number;
  readonly named: Definition[];
  /** The lowest index that it leads to among the visits that are still open. */
  lowest: number;
  isOpen: boolean;
}

/** Tarjan's search for strongly connected components. It keeps its own stack, since chains are long. */
export function graphOf(roots: readonly Definition[]): Graph {
  const visits = new Map<Definition, Visit>();
  const ordered: Definition[] = [];
  const cycles = new Map<Definition, Set<Definition>>();
  const trail: Visit[] = [];
  const open: Visit[] = [];

  function enter(definition: Definition): void {
    const index = visits.size;
    const named = namedBy([definition.plan]).reverse();
    const visit = { definition, index, named, lowest: index, isOpen: true };
    visits.set(definition, visit);
    trail.push(visit);
    open.push(visit);
  }

  function leave(visit: Visit): void {
    trail.pop();
    ordered.push(visit.definition);
    const parent = trail.at(-1);
    if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest);
    if (visit.lowest < visit.index) return;
    const closed = open.splice(open.lastIndexOf(visit));
    for (const each of closed) each.isOpen = false;
    if (closed.length === 1 && !namedBy([visit.definition.plan]).includes(visit.definition)) return;
    const members = new Set(closed.map((each) => each.definition));
    for (const member of members) cycles.set(member, members);
  }

  for (const root of roots) {
    if (!visits.has(root)) enter(root);
    for (let visit; (visit = trail.at(-1));) {
      const next = visit.named.pop();
      const known = next && visits.get(next);
      if (!next) leave(visit);
      else if (!known) enter(next);
      else if (known.isOpen) visit.lowest = Math.min(visit.lowest, known.index);
    }
  }
  return { met: [...visits.keys()], ordered, cycles };
}

/**
 * A function that rewrites a plan from its leaves up. `change` gets each part with its children
 * rewritten, and as it was. Parts that were shared stay shared.
 */
export function rewriter(change: (plan: Plan, old: Plan) => Plan): (plan: Plan) => Plan {
  const done = new Map<Plan, Plan>();
  return function rewrite(plan: Plan): Plan {
    const made = done.get(plan) ?? change(mapChildren(plan, rewrite), plan);
    done.set(plan, made);
    return made;
  };
}
