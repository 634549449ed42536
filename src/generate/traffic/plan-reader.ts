// Reads a value with a plan's resolver, and tells which plan read each part of it.
import { Collector } from "../../features/audit/collector.js";
import { nodeOf } from "../../resolver/engine/node/node.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import type { Remark } from "../../resolver/engine/run/batch.js";
import type { Run } from "../../resolver/engine/run/run.js";
import { modify, type Resolver } from "../../resolver/resolver.js";
import { Builder } from "../plan/build.js";
import type { Plan } from "../plan/plan.js";

/** One plan's reading of one value. */
export interface Visit {
  readonly plan: Plan;
  readonly value: unknown;
  /** What it had read in turn: its members, the option that won, or what it refers to. */
  readonly parts: Visit[];
}

/** The start or the end of a visit. */
interface Boundary extends Remark, Omit<Visit, "parts"> {
  readonly code: "start" | "end";
}

/** Gives each plan a node of its own, by which it is known again. */
class MarkingBuilder extends Builder {
  readonly plans = new WeakMap<Node, Plan>();

  protected override complete(plan: Plan, resolver: Resolver): Resolver {
    const own = modify<Resolver>(resolver, {});
    this.plans.set(nodeOf(own), plan);
    return own;
  }
}

export class PlanReader extends Collector<Boundary> {
  readonly needs = "everything";
  private readonly builder = new MarkingBuilder();
  private readonly resolvers = new WeakMap<Plan, Resolver>();
  private readonly isLenient: boolean;

  constructor(isLenient: boolean) {
    super();
    this.isLenient = isLenient;
  }

  resolverOf(plan: Plan): Resolver {
    let resolver = this.resolvers.get(plan);
    if (!resolver) {
      resolver = this.builder.build(plan);
      this.resolvers.set(plan, (resolver = this.isLenient ? resolver.lenient() : resolver));
      this.builder.plans.set(nodeOf(resolver), plan);
    }
    return resolver;
  }

  visit(root: Plan, body: unknown): Visit {
    const open: Visit[] = [{ plan: root, value: body, parts: [] }];
    const [, boundaries] = this.collect(nodeOf(this.resolverOf(root)), body, Infinity);
    for (const { code, plan, value } of boundaries) {
      if (code === "start") open.push({ plan, value, parts: [] });
      else open.at(-2)?.parts.push(open.pop() as Visit);
    }
    return open[0]?.parts[0] as Visit;
  }

  willRead(node: Node, value: unknown, run: Run): number {
    this.bound("start", node, value, run);
    return 0;
  }

  sawRead(node: Node, value: unknown, result: unknown, run: Run): unknown {
    this.bound("end", node, value, run);
    return result;
  }

  private bound(code: Boundary["code"], node: Node, value: unknown, run: Run): void {
    const plan = this.builder.plans.get(node);
    if (plan) this.keep(run, { code, path: [], plan, value });
  }
}
