// Settles the unions of a module, once it is known what each of their options is.
import { partsOf, rewriter } from "../plan/graph.js";
import { changeRoots, graphOfModule, type PlannedModule, rootsOf } from "../plan/module.js";
import {
  allows,
  type Member,
  type Plan,
  type PlannedField,
  type PlanOf,
  targetOf,
  UNKNOWN,
} from "../plan/plan.js";
import type { Discriminator } from "./discriminator.js";
import { hidersIn } from "./hiding.js";

export interface UnionHint {
  /** Whether it should take a tag that it does not know. */
  readonly opens: boolean;
  /** Whether a value may have the keys of several options. */
  readonly mayFitSeveral: boolean;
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

function isAlwaysIn(object: ObjectPlan, key: string): boolean {
  const plan = fieldOf(object, key);
  return !!plan && !allows(plan, "optional") && !allows(plan, "nullable");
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
  const shared = (objects[0]?.fields ?? [])
    .map(({ key }) => key)
    .filter((key) => objects.every((object) => isAlwaysIn(object, key)));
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

  /** An option with its tag, or with its unknown keys. A named object is extended, if it can be. */
  function adapt(
    option: Plan,
    object: ObjectPlan,
    tag: [string, readonly Member[]] | undefined,
    keeps: boolean,
  ): Plan {
    const base =
      option.kind === "ref" && option.to.plan === object && !cycles.has(option.to) && option.to;
    // A tag that the object has anyway is closed in the object itself.
    const isOwnTag = !tag || (membersAt(object, tag[0]).length > 0 && isAlwaysIn(object, tag[0]));
    const isCopied = base && (keeps || !isOwnTag);
    const fields = isCopied ? [...object.fields] : object.fields;
    for (const own of isOwnTag ? [fields, object.fields] : [fields]) {
      const tags = tagsByObject.get(own) ?? new Map<string, Set<Member>>();
      if (tag) tags.set(tag[0], new Set([...(tags.get(tag[0]) ?? []), ...tag[1]]));
      tagsByObject.set(own, tags);
    }
    if (keeps) keepers.add(fields);
    const words = [`${object.words?.at(-1) ?? ""} option`];
    return isCopied ? { ...object, fields, base, notes: [], words } : option;
  }

  for (const plan of partsOf(rootsOf(module))) {
    if (plan.kind !== "union" || settled.has(plan.options)) continue;
    const hint = hints.get(plan.options);
    const leaves = leavesOf(plan);
    const objects = objectsIn(leaves);
    const tag = findTag(objects, hint?.discriminator);
    const valuesOf = (option: Plan): readonly Member[] | undefined =>
      tag?.values[objects.indexOf(targetOf(option) as ObjectPlan)];
    const options = leaves.map((option, index) => {
      const values = valuesOf(option);
      const rivals = leaves
        .filter((_, at) => at > index || (at < index && hint?.mayFitSeveral))
        .filter((rival) => valuesOf(rival)?.join() === values?.join());
      const hiders = rivals.flatMap((rival) => hidersIn(option, rival, !!hint?.mayFitSeveral));
      const [object] = objectsIn([option]);
      for (const hider of hiders) if (hider !== object) keepers.add(hider.fields);
      return object
        ? adapt(option, object, tag && values && [tag.key, values], hiders.includes(object))
        : option;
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
