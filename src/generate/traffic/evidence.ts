// Notes at each plan where recorded bodies disagree with it.
import { type Dictionary, readKey } from "../../base/core/keys.js";
import { formatPath } from "../../base/core/path.js";
import { isDictionary } from "../../base/core/values.js";
import type { Resolver } from "../../resolver/resolver.js";
import { allows, type Plan, type PlanOf, targetOf } from "../plan/plan.js";
import { PlanReader, type Visit } from "./plan-reader.js";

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

const isClosed = (plan: Plan): plan is PlanOf<"literal" | "enum"> =>
  plan.kind === "literal" || (plan.kind === "enum" && !plan.isOpen);

/** Whether a value has each tag that an object requires. */
const hasTagsOf = ({ fields }: PlanOf<"object">, value: Dictionary): boolean =>
  fields.every(({ key, plan }) => {
    if (!isClosed(plan) || plan.optional) return true;
    const members: readonly unknown[] = plan.kind === "enum" ? plan.values : [plan.value];
    return members.includes(readKey(value, key));
  });

/** Whether a value is a container of the sort that a plan asks for, with no conversion. */
const isOwnContainer = ({ kind }: Plan, value: unknown): boolean =>
  Array.isArray(value)
    ? kind === "array"
    : isDictionary(value) && (kind === "object" || kind === "dictionary");

const undeclaredIn = ({ fields }: PlanOf<"object">, value: Dictionary): string[] =>
  Object.keys(value).filter((key) => !fields.some((field) => field.key === key));

const partsOf = ({ plan, parts }: Visit): Visit[] =>
  plan.kind === "ref" && parts[0] ? partsOf(parts[0]) : parts;

/** The label of a part of the place that has `label`. */
function labelOf(plan: Plan, outer: Plan, label: string): string {
  if (outer.kind === "array") return `${label}[]`;
  const field = outer.kind === "object" && outer.fields.find((own) => own.plan === plan);
  if (!field) return `${label}.*`;
  const base = outer.base?.plan;
  const isInherited = base?.kind === "object" && base.fields.some((own) => own.plan === plan);
  return ((isInherited && outer.base?.name) || label) + formatPath(["_", field.key]).slice(1);
}

export class Evidence {
  readonly sightings = new Map<Plan, Sighting>();
  /** The places of the keys that came, and that the plans drop. */
  readonly newKeys = new Set<string>();
  private readonly reader: PlanReader;
  private response = 0;

  constructor(isLenient: boolean) {
    this.reader = new PlanReader(isLenient);
  }

  resolverOf(plan: Plan): Resolver {
    return this.reader.resolverOf(plan);
  }

  /** Looks at the body of one response. */
  add(plan: Plan, body: unknown, label: string): void {
    this.response++;
    this.note(this.reader.visit(plan, body), label);
  }

  private note(visit: Visit, label: string): void {
    const { plan, value } = visit;
    const sighting = this.sightings.get(plan) ?? new Sighting(label);
    this.sightings.set(plan, sighting);
    sighting.seen.add(this.response);
    const { kind } = targetOf(plan);
    if (kind === "unknown") return;
    if (value === undefined) {
      if (!allows(plan, "optional") && kind !== "undefined") sighting.absent.add(this.response);
    } else if (value === null) {
      if (!allows(plan, "nullable") && kind !== "null") sighting.nulls.add(this.response);
    } else if (!this.noteParts(visit, (plan.kind === "ref" && plan.to.name) || label)) {
      sighting.misfit.add(this.response);
      sighting.misfits.push(value);
    } else if (typeof value !== "object") sighting.scalars.push(value);
  }

  /** Notes the parts of a plan's own container, and tells whether the value is right apart from them. */
  private noteParts(visit: Visit, label: string): boolean {
    const { plan, value } = visit;
    const [form, parts] = [targetOf(plan), partsOf(visit)];
    const option = form.kind === "union" && this.optionToCorrect(form.options, value);
    if (option) {
      this.note(
        parts.find((part) => part.plan === option) ?? this.reader.visit(option, value),
        label,
      );
    }
    if (!isOwnContainer(form, value)) return !!option || this.resolverOf(plan).is(value);

    for (const part of parts) this.note(part, labelOf(part.plan, form, label));
    if (form.kind === "array") {
      const { rules = [] } = form;
      return !rules.length || this.resolverOf({ kind: "unknown", rules }).is(value);
    }
    if (form.kind !== "object") return true;
    const others = undeclaredIn(form, value as Dictionary);
    if (!form.rest) for (const key of others) this.newKeys.add(`${label}.${key}`);
    return !(form.isStrict && others.length);
  }

  /**
   * The option that a container was meant for: one of its own shape, with the fewest issues and dropped
   * keys. The union itself may prefer another, which fits by dropping the very key that needs correcting.
   */
  private optionToCorrect(options: readonly Plan[], value: unknown): Plan | undefined {
    const costs = options.flatMap((option): [Plan, number][] => {
      const form = targetOf(option);
      if (!isOwnContainer(form, value)) return [];
      if (form.kind === "object" && !hasTagsOf(form, value as Dictionary)) return [];
      const dropped = form.kind === "object" ? undeclaredIn(form, value as Dictionary) : [];
      return [[option, this.resolverOf(option).resolve(value).issues.length + dropped.length]];
    });
    return costs.sort(([, a], [, b]) => a - b)[0]?.[0];
  }
}
