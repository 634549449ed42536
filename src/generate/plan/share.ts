// Gives a definition to each shape that a module would otherwise spell out again and again.
import { quote } from "../../base/core/text.js";
import { partsOf } from "./graph.js";
import { printRule, printValue } from "./literals.js";
import { changeRoots, graphOfModule, type PlannedModule, rootsOf } from "./module.js";
import { sharedWords } from "./names.js";
import { childAt, childrenOf, type Definition, mapChildren, type Plan, split } from "./plan.js";

/** The plans that are alike but for their own modifiers. */
interface Shape {
  readonly id: number;
  readonly uses: Plan[];
  /** How many kinds and members it takes to write. */
  readonly weight: number;
  isNamed?: boolean;
  definition?: Definition;
}

/** Past this weight, a repeated union, tuple or enum is worth a name. */
const HEAVY = 16;

class Shapes {
  private readonly byPlan = new Map<Plan, Shape>();
  private readonly bySignature = new Map<string, Shape>();
  private readonly entered = new Set<Definition>();

  of(plan: Plan): Shape {
    let shape = this.byPlan.get(plan);
    if (shape) return shape;
    const signature = this.signatureOf(plan);
    const own = 1 + ("values" in plan ? plan.values.length : 0);
    const weight = childrenOf(plan).reduce((sum, child) => sum + this.of(child).weight, own);
    shape = this.bySignature.get(signature) ?? { id: this.bySignature.size, uses: [], weight };
    shape.uses.push(plan);
    this.bySignature.set(signature, shape);
    this.byPlan.set(plan, shape);
    return shape;
  }

  private useOf(plan: Plan): string {
    const { nullable, optional, lenient, rules = [] } = plan;
    const modifiers = [!!nullable, !!optional, printValue(lenient), ...rules.map(printRule)];
    return `${this.of(plan).id} ${modifiers.join()}`;
  }

  /** Two local definitions are the same if their plans are. Inside one, it is just "itself". */
  private identityOf(definition: Definition): string {
    if (definition.name) return definition.name;
    if (this.entered.has(definition)) return "(itself)";
    this.entered.add(definition);
    const identity = this.useOf(definition.plan);
    this.entered.delete(definition);
    return identity;
  }

  private signatureOf(plan: Plan): string {
    const children = childrenOf(plan).map((child) => this.useOf(child));
    const fields = "fields" in plan ? plan.fields : [];
    return JSON.stringify([
      plan.kind,
      fields.map(({ key, doc = "" }, index) => quote(key) + quote(doc) + children[index]).sort(),
      children.slice(fields.length),
      "rest" in plan && !!plan.rest,
      "isStrict" in plan && !!plan.isStrict,
      "open" in plan && (plan.open ?? false),
      "delimiter" in plan && (plan.delimiter ?? false),
      "value" in plan && printValue(plan.value),
      "values" in plan && [plan.isOpen, plan.values.map(printValue).sort()],
      "to" in plan && this.identityOf(plan.to),
    ]);
  }
}

const isWorthAName = (plan: Plan, { weight }: Shape): boolean =>
  plan.kind === "object"
    ? childrenOf(plan).length > 1
    : weight > HEAVY && childrenOf(plan).length !== 1;

function wordsFor({ uses }: Shape): readonly string[] {
  const [first] = uses as [Plan];
  const keys = "fields" in first ? first.fields.map(({ key }) => key) : [];
  return sharedWords(
    uses.map(({ words = [] }) => words),
    keys,
  );
}

/** Declares each repeated shape of a module once. With `namesOptions`, a union's objects get names too. */
export function shareShapes(module: PlannedModule, namesOptions: boolean): void {
  const { met } = graphOfModule(module);
  const shapes = new Shapes();
  for (const definition of met) shapes.of({ kind: "ref", to: definition });
  const routes = module.contract?.routes ?? [];
  /** What is written where it stands, whatever its shape. */
  const fixed = new Set([
    ...met.map(({ plan }) => plan),
    ...routes.flatMap(({ request }) =>
      [...request].flatMap(([part, plan]) => (part === "requestBody" ? [] : plan)),
    ),
  ]);
  const locals = met.filter(({ name }) => !name);
  /** The one of several equal local definitions that stays. */
  const firstLike = (to: Definition): Definition =>
    (!to.name && locals.find(({ plan }) => shapes.of(plan) === shapes.of(to.plan))) || to;
  const inLocals = new Map(
    locals.flatMap((local) => [...partsOf([local.plan])].map((part) => [part, local])),
  );
  const leadsBack = (plan: Plan): boolean =>
    inLocals.has(plan) &&
    [...partsOf([plan])].some((part) => part.kind === "ref" && part.to === inLocals.get(plan));

  const seen = new Set<Shape>();
  function count(plan: Plan, isOption = false): void {
    const shape = shapes.of(plan);
    if (!fixed.has(plan)) {
      const isWanted = seen.has(shape) && isWorthAName(plan, shape);
      if (isWanted || (isOption && plan.kind === "object")) shape.isNamed = !leadsBack(plan);
      // What a named shape holds is written once, however often the shape is used.
      if (seen.has(shape) && shape.isNamed) return;
      seen.add(shape);
    }
    for (const child of childrenOf(plan)) count(child, namesOptions && plan.kind === "union");
  }
  const repeats = locals.filter((local) => firstLike(local) !== local).map(({ plan }) => plan);
  for (const root of rootsOf(module)) if (!repeats.includes(root)) count(root);

  /** The form of some plans of one shape, with the notes that any of them has on its parts. */
  function formOf(uses: readonly Plan[]): Plan {
    const [form] = split(uses[0] as Plan);
    if (form.kind === "ref") return { ...form, to: firstLike(form.to) };
    return mapChildren(form, (_, slot) => merge(uses.map((use) => childAt(use, slot))));
  }

  function merge(uses: readonly Plan[]): Plan {
    const [first] = uses as [Plan];
    const shape = shapes.of(first);
    const modifiers = { ...split(first)[1], notes: uses.flatMap(({ notes = [] }) => notes) };
    if (!shape.isNamed || fixed.has(first)) return { ...formOf(uses), ...modifiers };
    shape.definition ??= { plan: { ...formOf(shape.uses), words: wordsFor(shape) } };
    return { kind: "ref", to: shape.definition, ...modifiers };
  }

  changeRoots(module, (root) => {
    if (!inLocals.has(root)) return merge([root]);
    const shape = shapes.of(root);
    return { ...merge([root]), words: wordsFor(shape) };
  });
}
