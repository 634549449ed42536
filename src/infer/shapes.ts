import { quote } from "../core/text.js";
import { sharedWords } from "./names.js";
import type { Note } from "./notes.js";
import { childrenOf, type Plan } from "./plan.js";

/** What the printer knows of the plans that are alike but for their own modifiers. */
export interface Shape {
  readonly uses: Plan[];
  isNamed: boolean;
}

function findShapes(root: Plan): Map<Plan, Shape> {
  const shapes = new Map<Plan, Shape>();
  const bySignature = new Map<string, [number, Shape]>();
  const visit = (plan: Plan): string => {
    const children = childrenOf(plan).map(visit);
    const parts =
      "fields" in plan
        ? plan.fields.map(({ key }, index) => quote(key) + children[index]).sort()
        : children;
    const signature = JSON.stringify([
      plan.kind,
      parts,
      "value" in plan && plan.value,
      "values" in plan && plan.values.toSorted(),
    ]);
    const entry = bySignature.get(signature) ?? [bySignature.size, { uses: [], isNamed: false }];
    bySignature.set(signature, entry);
    const [number, shape] = entry;
    shape.uses.push(plan);
    shapes.set(plan, shape);
    return JSON.stringify([number, !!plan.nullable, !!plan.optional, plan.lenient]);
  };
  visit(root);
  return shapes;
}

/** Whether a plan refers to a recursive one around it, and so cannot stand alone. */
const refersOutward = (plan: Plan): boolean =>
  plan.kind === "self" || (plan.kind !== "recursive" && childrenOf(plan).some(refersOutward));

/** Each plan's shape. Recursive ones, repeated objects and a union's objects are named. */
export function shapesOf(root: Plan): Map<Plan, Shape> {
  const shapes = findShapes(root);
  const seen = new Set<Shape>();
  const visit = (plan: Plan, isOption: boolean): void => {
    const shape = shapes.get(plan) as Shape;
    if (plan.kind === "recursive") shape.isNamed = true;
    if (plan.kind === "object" && (isOption || (seen.has(shape) && plan.fields.length > 1))) {
      shape.isNamed = !refersOutward(plan);
    }
    // What a named shape holds is written once, however often the shape is used.
    if (seen.has(shape) && shape.isNamed) return;
    seen.add(shape);
    for (const child of childrenOf(plan)) visit(child, plan.kind === "union");
  };
  visit(root, false);
  return shapes;
}

/** Words to name a shape by, that suit all its uses. */
export function wordsFor({ uses }: Shape): readonly string[] {
  const [first] = uses as [Plan];
  const record = first.kind === "recursive" ? first.item : first;
  return sharedWords(
    uses.map((use) => ("words" in use ? use.words : [])),
    "fields" in record ? record.fields.map(({ key }) => key) : [],
  );
}

/** A plan's notes, with those of its parts that have no line of their own. */
export function notesOn(plan: Plan): Note[] {
  const inner = plan.kind === "object" ? [] : childrenOf(plan).flatMap(notesOn);
  return plan.note ? [plan.note, ...inner] : inner;
}

/** The notes on each field of an object, from every use of its shape. */
export function notesByKey(uses: readonly Plan[]): Map<string, Note[]> {
  const notes = new Map<string, Note[]>();
  for (const { key, plan } of uses.flatMap((use) => ("fields" in use ? use.fields : []))) {
    notes.set(key, [...new Set([...(notes.get(key) ?? []), ...notesOn(plan)])]);
  }
  return notes;
}
