// Settles the unions of a module, once it is known what each of their options is.
import { partsOf, rewriter } from "../../plan/graph.js";
import { changeRoots, graphOfModule, type PlannedModule, rootsOf } from "../../plan/module.js";
import {
  allows,
  type Member,
  type Plan,
  type PlannedField,
  type PlanOf,
  targetOf,
  UNKNOWN,
} from "../../plan/plan.js";
import type { Discriminator } from "./discriminator.js";

export interface UnionHint {
  /** Whether it should take a tag that it does not know. */
  readonly opens: boolean;
  readonly discriminator?: Discriminator;
}

type ObjectPlan = PlanOf<"object">;
type Fields = readonly PlannedField[];

interface Tag {
  readonly key: string;
  /** The values for each object, in their order. */
  readonly values: readonly (readonly Member[])[];
}

/** A union's options, with those of a union among them in its place. */
function leavesOf(plan: Plan): Plan[] {
  const target = targetOf(plan);
  return target.kind === "union" ? target.options.flatMap(leavesOf) : [plan];
}

const objectsIn = (options: readonly Plan[]): ObjectPlan[] =>
  options.map(targetOf).filter((plan) => plan.kind === "object");

const fieldOf = ({ fields }: ObjectPlan, key: string): Plan | undefined =>
  fields.find((field) => field.key === key)?.plan;

function membersAt(object: ObjectPlan, key: string): readonly Member[] {
  const plan = targetOf(fieldOf(object, key) ?? UNKNOWN);
  return plan.kind === "enum" ? plan.values : [];
}

const groupsOf = ({ values }: Tag): number => new Set(values.map((own) => own.join())).size;

/** Whether each object has values, and two share either all of theirs or none. */
function isTag({ values }: Tag): boolean {
  const distinct = [...new Map(values.map((own) => [own.join(), own])).values()].flat();
  return values.every((own) => own.length) && new Set(distinct).size === distinct.length;
}

function findTag(objects: readonly ObjectPlan[], named?: Discriminator): Tag | undefined {
  const listed = (key: string): Tag => ({ key, values: objects.map((one) => membersAt(one, key)) });
  const tells = (tag: Tag): boolean => isTag(tag) && groupsOf(tag) > 1;
  const isAlwaysThere = (key: string): boolean =>
    objects.every((object) => {
      const plan = fieldOf(object, key);
      return plan && !allows(plan, "optional") && !allows(plan, "nullable");
    });
  const shared = (objects[0]?.fields ?? []).map(({ key }) => key).filter(isAlwaysThere);
  return [
    ...(named ? [listed(named.key), { key: named.key, values: objects.map(named.tagsOf) }] : []),
    ...shared.map(listed).sort((a, b) => groupsOf(b) - groupsOf(a)),
  ].find(tells);
}

/** An open union gives `{ [key]: "unknown", raw }`, so it needs both words for itself. */
const canOpen = ({ key, values }: Tag, options: readonly Plan[]): boolean =>
  !/^(raw[-_ ]*|__proto__)$/i.test(key) &&
  values.flat().every((value) => /string|number/.test(typeof value) && value !== "unknown") &&
  options.every((plan) =>
    /^(object|string|number|integer|boolean|enum)$/.test(targetOf(plan).kind),
  );

/** Whether a value that is meant for `later` may fit `earlier`, which would drop some of its keys. */
function mayHide(earlier: ObjectPlan, later: ObjectPlan): boolean {
  const isShared = ({ key }: PlannedField): boolean => !!fieldOf(later, key);
  const needs = earlier.fields.filter(({ plan }) => !plan.optional && plan.kind !== "unknown");
  const lacks = !!later.rest || later.fields.some(({ key }) => !fieldOf(earlier, key));
  const isOpen = !earlier.rest && !earlier.isStrict;
  return isOpen && lacks && needs.every(isShared) && earlier.fields.some(isShared);
}

/** An enum as it is written once it is known to be no tag. */
function plainEnum(plan: PlanOf<"enum">): Plan {
  const { values, isOpen, ...rest } = plan;
  if (isOpen && values.every((value) => typeof value === "boolean")) {
    return { ...rest, kind: "boolean" };
  }
  const [value, second] = values as [Member, Member?];
  return isOpen || second !== undefined ? plan : { ...rest, kind: "literal", value };
}

function withTags(fields: Fields, tags: ReadonlyMap<string, Set<Member>> | undefined): Fields {
  if (!tags) return fields;
  const planOf = (values: Set<Member>): Plan =>
    plainEnum({ kind: "enum", values: [...values], isOpen: false });
  const lacking = [...tags].filter(([key]) => !fields.some((field) => field.key === key));
  return [
    ...lacking.map(([key, values]) => ({ key, plan: planOf(values) })),
    ...fields.map((field) => {
      const values = tags.get(field.key);
      return values ? { ...field, plan: planOf(values) } : field;
    }),
  ];
}

/**
 * Makes the tag of each tagged union a required literal in its options, and opens the union. Where no
 * tag tells two objects apart, the earlier keeps its unknown keys, so that it loses none of the later's.
 */
export function settleUnions(
  module: PlannedModule,
  hints: ReadonlyMap<readonly Plan[], UnionHint>,
): void {
  const { cycles } = graphOfModule(module);
  // A plan is copied for each use, so these go by the lists that the copies share.
  const tagsByObject = new Map<Fields, Map<string, Set<Member>>>();
  const keepers = new Set<Fields>();
  const settled = new Map<readonly Plan[], { options: Plan[]; open?: string }>();

  function noteTag({ key, values }: Tag, objects: readonly ObjectPlan[]): void {
    objects.forEach(({ fields }, index) => {
      const tags = tagsByObject.get(fields) ?? new Map<string, Set<Member>>();
      tags.set(key, new Set([...(tags.get(key) ?? []), ...(values[index] ?? [])]));
      tagsByObject.set(fields, tags);
    });
  }

  function keeping(option: Plan, object: ObjectPlan): Plan {
    if (option.kind === "ref" && option.to.plan === object && !cycles.has(option.to)) {
      return { ...object, base: option.to, rest: UNKNOWN, notes: [] };
    }
    keepers.add(object.fields);
    return option;
  }

  for (const plan of partsOf(rootsOf(module))) {
    if (plan.kind !== "union" || settled.has(plan.options)) continue;
    const hint = hints.get(plan.options);
    const leaves = leavesOf(plan);
    const objects = objectsIn(leaves);
    const tag = findTag(objects, hint?.discriminator);
    if (tag) noteTag(tag, objects);
    const valuesOf = (object: ObjectPlan): unknown => tag?.values[objects.indexOf(object)]?.join();
    const options = leaves.map((option, index) => {
      const [object] = objectsIn([option]);
      const rivals = objectsIn(leaves.slice(index + 1));
      const hides = (later: ObjectPlan): boolean =>
        !!object && valuesOf(object) === valuesOf(later) && mayHide(object, later);
      return object && rivals.some(hides) ? keeping(option, object) : option;
    });
    const isKept = !tag && options.every((option, index) => option === leaves[index]);
    settled.set(plan.options, {
      options: isKept ? [...plan.options] : options,
      open: tag && hint?.opens && canOpen(tag, leaves) ? tag.key : undefined,
    });
  }

  const rewrite: (plan: Plan) => Plan = rewriter((plan, old) => {
    if (plan.kind === "enum") return plainEnum(plan);
    if (plan.kind === "object" && old.kind === "object") {
      const fields = withTags(plan.fields, tagsByObject.get(old.fields));
      return { ...plan, fields, rest: keepers.has(old.fields) ? UNKNOWN : plan.rest };
    }
    if (plan.kind !== "union" || old.kind !== "union") return plan;
    const { options = [], open } = settled.get(old.options) ?? {};
    const nullable = plan.nullable || old.options.some((option) => allows(option, "nullable"));
    return { ...plan, options: options.map(rewrite), open, nullable };
  });
  changeRoots(module, rewrite);
}
