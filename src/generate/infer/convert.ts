// `--convert`: gives the text in a module's responses its meaning, and states the API's habits once.
import type { Dialect } from "../../base/convert/dialect.js";
import { accepts } from "../plan/build.js";
import { graphOf, namedBy, partsOf, rewriter } from "../plan/graph.js";
import { printValue } from "../plan/literals.js";
import {
  changeRoots,
  graphOfModule,
  type PlannedModule,
  requestsOf,
  responsesOf,
} from "../plan/module.js";
import { allows, type Plan, targetOf } from "../plan/plan.js";
import { orderOf } from "./dates.js";
import { quantityOf } from "./key-words.js";
import { marksIn, meaningOf } from "./meanings.js";
import { NOTES } from "./notes.js";

/** The plans for what an API sends: those that stand alone, and all with their parts. */
function receivedIn(module: PlannedModule): { roots: Set<Plan>; all: Plan[] } {
  const sent = new Set(graphOf(namedBy(requestsOf(module))).met);
  const definitions = graphOfModule(module).met.filter((each) => !sent.has(each));
  const bodies = responsesOf(module);
  return {
    roots: new Set([...definitions.flatMap(({ name, plan }) => (name ? plan : [])), ...bodies]),
    all: [...partsOf([...definitions.map(({ plan }) => plan), ...bodies])],
  };
}

const only = <T>(values: Iterable<T>): T | undefined => {
  const [first, second] = new Set(values);
  return second === undefined ? first : undefined;
};

/** The decimal mark and the order of dates, where the samples show one and never the other. */
function habitsIn(plans: readonly Plan[]): Dialect {
  const samples = plans.flatMap(({ seen }) => seen ?? []);
  const marksOf = (some: typeof samples): string[] =>
    some.flatMap(({ values }) => [...marksIn(values)]);
  // Under a key that says nothing, "3,45" may be a list. It settles no mark, but it does cast doubt.
  const isSure = ({ key, values }: (typeof samples)[number]): boolean =>
    /money|count|measure/.test(quantityOf(key) ?? "") ||
    values.some((value) => typeof value === "string" && /\.\d+(,|$)/.test(value));
  const mark = only(marksOf(samples)) as Dialect["decimal"];
  const texts = samples.flatMap(({ values }) =>
    values.filter((value) => typeof value === "string"),
  );
  return { decimal: marksOf(samples.filter(isSure)).length ? mark : undefined, ...orderOf(texts) };
}

/** The empty values that would change nothing for a plan that does not declare them. */
function commonEmpties(plans: readonly Plan[]): unknown[] {
  const declaredBy = ({ lenient }: Plan): string[] => lenient?.empty?.map(printValue) ?? [];
  const empties = new Map(
    plans.flatMap(({ lenient }) => lenient?.empty ?? []).map((value) => [printValue(value), value]),
  );
  // Zero is "never" to a date, and a number to everything else.
  empties.delete("0");
  for (const plan of plans) {
    const mayBeNothing = allows(plan, "nullable") || allows(plan, "optional");
    for (const value of mayBeNothing ? (plan.seen?.values ?? []) : []) {
      const isSmall =
        typeof value === "string"
          ? value.length < 9
          : value === false || (Array.isArray(value) && !value.length);
      const isKept = value === false && plan.kind === "boolean";
      if (isSmall && !isKept && !declaredBy(plan).includes(printValue(value))) {
        empties.delete(printValue(value));
      }
    }
  }
  return [...empties.values()];
}

/** Moves to the roots what the plans' dialects have in common, and leaves each only what is its own. */
function hoistHabits(module: PlannedModule, habits: Dialect): void {
  const { roots, all } = receivedIn(module);
  const dialects = all.flatMap(({ lenient }) => lenient ?? []);
  if (!dialects.length) return;
  const empty = commonEmpties(all);
  const agreed = (["decimal", "dateOrder"] as const).filter(
    (option) =>
      habits[option] && only(dialects.flatMap((each) => each[option] ?? [])) === habits[option],
  );
  const shared: Dialect = {
    ...Object.fromEntries(agreed.map((option) => [option, habits[option]])),
    ...(empty.length > 0 && { empty }),
  };
  if (Object.keys(shared).length) module.dialect = shared;
  const covered = empty.map(printValue);
  const isShared = ([option, value]: [string, unknown]): boolean =>
    option === "empty"
      ? (value as unknown[]).every((each) => covered.includes(printValue(each)))
      : value === shared[option as keyof Dialect];
  const received = new Set(all);
  const strip = rewriter((plan, old) => {
    if (!received.has(old)) return plan;
    const own = Object.entries(plan.lenient ?? {}).filter((entry) => !isShared(entry));
    const lenient = own.length ? Object.fromEntries(own) : undefined;
    if (!roots.has(old) || /^(unknown|undefined)$/.test(plan.kind)) return { ...plan, lenient };
    return { ...plan, lenient: lenient ? { ...shared, ...lenient } : shared };
  });
  changeRoots(module, strip);
}

/** How many fields of a module have a better meaning. With `applies`, they are given it. */
export function convertText(module: PlannedModule, applies: boolean): number {
  const { all } = receivedIn(module);
  const habits = habitsIn(all);
  const better = new Map<Plan, Plan>();
  for (const plan of all) {
    const meaning = meaningOf(plan, targetOf(plan), habits);
    if (meaning) better.set(plan, meaning);
  }
  if (!applies) return better.size;
  const convert: (plan: Plan) => Plan = rewriter((plan, old) => {
    const meaning = better.get(old);
    // What a list takes as its lone item depends on the item's kind.
    const isBroken =
      plan.kind === "array" && plan.lenient && !accepts(plan, plan.seen?.values ?? []);
    if (!meaning) return isBroken ? old : plan;
    const notes = [
      ...(plan.notes ?? []).filter((note) => note !== NOTES.fewMembers),
      ...(meaning.notes ?? []),
    ];
    const nullable = meaning.nullable || allows(plan, "nullable");
    // What is left of a union may have parts that change in their turn.
    return { ...convert(meaning), nullable, optional: plan.optional, seen: plan.seen, notes };
  });
  changeRoots(module, convert);
  hoistHabits(module, habits);
  return better.size;
}
