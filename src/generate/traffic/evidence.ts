// Walks recorded bodies beside their plans, and notes at each plan where the two disagree.
import { type Dictionary, readKey } from "../../base/core/keys.js";
import { formatPath } from "../../base/core/path.js";
import { isDictionary } from "../../base/core/values.js";
import type { Resolver } from "../../resolver/resolver.js";
import { Builder } from "../plan/build.js";
import { allows, type Plan, type PlanOf, targetOf } from "../plan/plan.js";

/** Counts responses, however often one of them shows a thing. */
class Tally {
  count = 0;
  private last = -1;

  add(response: number): void {
    if (response !== this.last) this.count++;
    this.last = response;
  }
}

/** What was seen in the place of one plan. */
export class Sighting {
  readonly seen = new Tally();
  readonly absent = new Tally();
  readonly nulls = new Tally();
  readonly misfit = new Tally();
  /** The values that the plan does not take, for other causes than their parts. */
  readonly misfits: unknown[] = [];
  /** The others, unless they are containers. */
  readonly scalars: unknown[] = [];
  /** Such as `Pet.tags[]`. */
  readonly label: string;

  constructor(label: string) {
    this.label = label;
  }

  /** The last key on the way here. */
  get key(): string {
    return /[^.["\]*]+(?=[^\w]*$)/.exec(this.label)?.[0] ?? "";
  }
}

const MAX_DEPTH = 200;

const isClosed = (plan: Plan): plan is PlanOf<"literal" | "enum"> =>
  plan.kind === "literal" || (plan.kind === "enum" && !plan.isOpen);

/** Whether a value has each tag that an object requires. */
const hasTagsOf = ({ fields }: PlanOf<"object">, value: Dictionary): boolean =>
  fields.every(({ key, plan }) => {
    if (!isClosed(plan) || plan.optional) return true;
    const members: readonly unknown[] = plan.kind === "enum" ? plan.values : [plan.value];
    return members.includes(readKey(value, key));
  });

const undeclaredIn = ({ fields }: PlanOf<"object">, value: Dictionary): string[] =>
  Object.keys(value).filter((key) => !fields.some((field) => field.key === key));

export class Evidence {
  readonly sightings = new Map<Plan, Sighting>();
  /** The places of the keys that came, and that the plans drop. */
  readonly newKeys = new Set<string>();
  private readonly builder = new Builder();
  private readonly resolvers = new Map<Plan, Resolver>();
  private readonly isLenient: boolean;
  private response = 0;

  constructor(isLenient: boolean) {
    this.isLenient = isLenient;
  }

  /** Looks at the body of one response. */
  add(plan: Plan, body: unknown, label: string): void {
    this.response++;
    this.visit(plan, body, label, 0);
  }

  resolverOf(plan: Plan): Resolver {
    let resolver = this.resolvers.get(plan);
    if (!resolver) {
      resolver = this.builder.build(plan);
      this.resolvers.set(plan, (resolver = this.isLenient ? resolver.lenient() : resolver));
    }
    return resolver;
  }

  private visit(plan: Plan, value: unknown, label: string, depth: number): void {
    const sighting = this.sightings.get(plan) ?? new Sighting(label);
    this.sightings.set(plan, sighting);
    sighting.seen.add(this.response);
    const form = targetOf(plan);
    if (form.kind === "unknown" || depth > MAX_DEPTH) return;
    if (value === undefined) {
      if (!allows(plan, "optional") && form.kind !== "undefined") {
        sighting.absent.add(this.response);
      }
    } else if (value === null) {
      if (!allows(plan, "nullable") && form.kind !== "null") sighting.nulls.add(this.response);
    } else {
      const name = plan.kind === "ref" ? (plan.to.name ?? label) : label;
      const fits = this.visitParts(form, value, name, depth + 1) ?? this.resolverOf(plan).is(value);
      if (fits && typeof value !== "object") sighting.scalars.push(value);
      if (fits) return;
      sighting.misfit.add(this.response);
      sighting.misfits.push(value);
    }
  }

  /** Whether a container is right in itself. Undefined if the value is not the plan's container. */
  private visitParts(
    form: Plan,
    value: unknown,
    label: string,
    depth: number,
  ): boolean | undefined {
    if (form.kind === "union") {
      const option = this.closestOf(form.options, value);
      if (option) this.visit(option, value, label, depth);
      return option && true;
    }
    if (form.kind === "array" && Array.isArray(value)) {
      for (const item of value) this.visit(form.item, item, `${label}[]`, depth);
      const { rules = [] } = form;
      return !rules.length || this.builder.build({ kind: "unknown", rules }).is(value);
    }
    if (!isDictionary(value)) return undefined;
    if (form.kind === "dictionary") {
      for (const item of Object.values(value)) this.visit(form.item, item, `${label}.*`, depth);
      return true;
    }
    if (form.kind !== "object") return undefined;
    const base = form.base?.plan;
    for (const { key, plan } of form.fields) {
      const isInherited = base?.kind === "object" && base.fields.some((own) => own.plan === plan);
      const owner = (isInherited && form.base?.name) || label;
      this.visit(plan, readKey(value, key), owner + formatPath(["_", key]).slice(1), depth);
    }
    const others = undeclaredIn(form, value);
    for (const key of others) {
      if (form.rest) this.visit(form.rest, readKey(value, key), `${label}.*`, depth);
      else this.newKeys.add(`${label}.${key}`);
    }
    return !(form.isStrict && others.length);
  }

  /** The option for a container: one of its own shape, with the fewest issues and dropped keys. */
  private closestOf(options: readonly Plan[], value: unknown): Plan | undefined {
    const costs = options.flatMap((option): [Plan, number][] => {
      const form = targetOf(option);
      const issues = (): number => this.resolverOf(option).resolve(value).issues.length;
      if (Array.isArray(value)) return form.kind === "array" ? [[option, issues()]] : [];
      if (!isDictionary(value)) return [];
      if (form.kind === "dictionary") return [[option, issues()]];
      if (form.kind !== "object" || !hasTagsOf(form, value)) return [];
      return [[option, issues() + undeclaredIn(form, value).length]];
    });
    return costs.sort(([, a], [, b]) => a - b)[0]?.[0];
  }
}
