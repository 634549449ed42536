import { quote } from "../core/text.js";
import { camelKeys, claimName, printKey } from "./names.js";
import { type Note, NOTES } from "./notes.js";
import type { Plan, PlanOf } from "./plan.js";
import { notesByKey, notesOn, type Shape, shapesOf, wordsFor } from "./shapes.js";
import { printType } from "./types.js";

export interface PrintOptions {
  readonly name: string;
  readonly js?: boolean;
  readonly camel?: boolean;
}

/** Where a piece of code stands. */
interface Place {
  readonly indent: string;
  /** How much of the line stands before the code. */
  readonly used: number;
  /** The name of the recursive resolver around it. */
  readonly self?: string;
}

const WIDTH = 80;

function presenceOf({ nullable, optional }: Plan): string {
  if (nullable) return optional ? ".nullish()" : ".nullable()";
  return optional ? ".optional()" : "";
}

function modifiersOf(plan: Plan): string {
  const { lenient } = plan;
  const habits = [
    lenient?.dateOrder && `dateOrder: ${quote(lenient.dateOrder)}`,
    lenient?.epoch && `epoch: ${quote(lenient.epoch)}`,
    lenient?.empty && `empty: [${(lenient.empty as string[]).map(quote).join(", ")}]`,
  ].filter(Boolean);
  const dialect = habits.length ? `{ ${habits.join(", ")} }` : "";
  return presenceOf(plan) + (lenient ? `.lenient(${dialect})` : "");
}

const printNotes = (notes: readonly Note[], indent: string): string =>
  [...new Set(notes)].map((note) => `${indent}// ${NOTES[note]}\n`).join("");

/** Items between brackets: on one line if that is short, else one to a line. */
function printList(items: readonly string[], indent: string, room: number): string {
  const line = `[${items.join(", ")}]`;
  return line.length <= room && !line.includes("\n")
    ? line
    : `[\n${items.map((item) => `${indent}  ${item},\n`).join("")}${indent}]`;
}

/** A module whose default export is the plan's resolver. Keys and values enter it through `quote`. */
export function printModule(root: Plan, { name, js, camel }: PrintOptions): string {
  const shapes = shapesOf(root);
  const shapeOf = (plan: Plan): Shape => shapes.get(plan) as Shape;
  const names = new Map<Shape, string>();
  const renamings = new Map<Plan, Map<string, string>>();
  const taken = new Set([name]);
  const declarations: string[] = [];

  /** A field's key in the result. */
  function keyOf(object: PlanOf<"object">, key: string): string {
    if (!camel) return key;
    if (!renamings.has(object)) renamings.set(object, camelKeys(object.fields.map((f) => f.key)));
    return renamings.get(object)?.get(key) ?? key;
  }

  /** The setting that opens a union. Its tag must have one key in every option's result. */
  function printOpen({ open, options }: PlanOf<"union">): string {
    if (open === undefined) return "";
    const [key, other] = new Set(options.map((option) => keyOf(option as PlanOf<"object">, open)));
    return key !== undefined && other === undefined ? `, { open: ${quote(key)} }` : "";
  }

  function printObject(plan: PlanOf<"object">, place: Place): string {
    const indent = place.indent + "  ";
    const notes = notesByKey(shapeOf(plan).uses);
    const lines = plan.fields.map(({ key, plan: field }) => {
      const own = keyOf(plan, key);
      const start = `${indent}${printKey(own)}: `;
      const code = print(field, { ...place, indent, used: start.length });
      const source = own === key ? "" : `.from(${quote(key)})`;
      return `${printNotes(notes.get(key) ?? [], indent)}${start}${code}${source},\n`;
    });
    return `s.object({\n${lines.join("")}${place.indent}})`;
  }

  function printAll(plans: readonly Plan[], place: Place, after = ""): string {
    const indent = place.indent + "  ";
    const items = plans.map((plan) => print(plan, { ...place, indent, used: indent.length }));
    return printList(items, place.indent, WIDTH - place.used - 10 - after.length) + after;
  }

  function printForm(plan: Plan, place: Place): string {
    const { indent, used } = place;
    switch (plan.kind) {
      case "literal":
        return `s.literal(${quote(plan.value)})`;
      case "enum":
        return `s.enum(${printList(plan.values.map(quote), indent, WIDTH - used - 25)}, { open: true })`;
      case "array":
      case "dictionary":
      case "json":
        return `s.${plan.kind}(${print(plan.item, { ...place, used: used + plan.kind.length + 4 })})`;
      case "tuple":
        return `s.tuple(${printAll(plan.items, place)})`;
      case "union":
        return `s.union(${printAll(plan.options, place, printOpen(plan))})`;
      case "object":
        return printObject(plan, place);
      case "recursive":
        return printForm(plan.item, place);
      case "self":
        return `s.lazy(() => ${place.self})`;
      default:
        return `s.${plan.kind}()`;
    }
  }

  /** Declares a named shape, after those that it uses. */
  function declare(plan: Plan, own: string, prefix = ""): void {
    names.set(shapeOf(plan), own);
    const code = printForm(plan, { indent: "", used: own.length + 16, self: own });
    if (plan.kind !== "recursive" || js) {
      declarations.push(`${prefix}const ${own} = ${code};`);
      return;
    }
    const constantOf = (part: Plan): string | undefined => names.get(shapeOf(part));
    declarations.push(
      `${prefix}type ${own} = ${printType(plan.item, { self: own, constantOf, keyOf })};`,
      `${prefix}const ${own}: s.Resolver<${own}> = ${code};`,
    );
  }

  function print(plan: Plan, place: Place): string {
    const shape = shapeOf(plan);
    if (!shape.isNamed) return printForm(plan, place) + modifiersOf(plan);
    if (!names.has(shape)) declare(plan, claimName(wordsFor(shape), taken));
    return names.get(shape) + modifiersOf(plan);
  }

  if (root.kind === "recursive" && !modifiersOf(root)) {
    declare(root, name, "export ");
  } else {
    const code = print(root, { indent: "", used: name.length + 16 });
    declarations.push(`${printNotes(notesOn(root), "")}export const ${name} = ${code};`);
    if (!js) declarations.push(`export type ${name} = s.Infer<typeof ${name}>;`);
  }
  const parts = ['import * as s from "safeany";', ...declarations, `export default ${name};`];
  return parts.join("\n\n") + "\n";
}
