import { quote } from "../core/text.js";
import { camelKeys, claimName } from "./names.js";
import type { Plan } from "./plan.js";

export interface PrintOptions {
  readonly name: string;
  readonly js?: boolean;
  readonly camel?: boolean;
}

const WIDTH = 80;

const childrenOf = (plan: Plan): readonly Plan[] =>
  "fields" in plan
    ? plan.fields.map((field) => field.plan)
    : "options" in plan
      ? plan.options
      : "item" in plan
        ? [plan.item]
        : [];

function modifiersOf({ nullable, optional, lenient }: Plan): string {
  const presence =
    nullable && optional ? ".nullish()" : nullable ? ".nullable()" : optional ? ".optional()" : "";
  const habits = [
    lenient?.dateOrder && `dateOrder: ${quote(lenient.dateOrder)}`,
    lenient?.empty && `empty: [${(lenient.empty as string[]).map(quote).join(", ")}]`,
  ].filter(Boolean);
  const dialect = habits.length ? `{ ${habits.join(", ")} }` : "";
  return presence + (lenient ? `.lenient(${dialect})` : "");
}

/** A number for each plan, the same for those that are alike but for their own modifiers. */
function numberShapes(root: Plan): Map<Plan, number> {
  const numbers = new Map<Plan, number>();
  const bySignature = new Map<string, number>();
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
    if (!bySignature.has(signature)) bySignature.set(signature, bySignature.size);
    numbers.set(plan, bySignature.get(signature) as number);
    return `#${numbers.get(plan)}${modifiersOf(plan)}`;
  };
  visit(root);
  return numbers;
}

/** The shapes that get a name: objects that stand in several places, and a tagged union's options. */
function findNamed(root: Plan, numbers: Map<Plan, number>): Set<number | undefined> {
  const seen = new Set<number | undefined>();
  const named = new Set<number | undefined>();
  const visit = (plan: Plan, isOption: boolean): void => {
    const number = numbers.get(plan);
    if (plan.kind === "object") {
      if (isOption || (seen.has(number) && plan.fields.length > 1)) named.add(number);
      // What a named shape holds is written once, however often the shape is used.
      if (seen.has(number) && named.has(number)) return;
      seen.add(number);
    }
    for (const child of childrenOf(plan)) visit(child, plan.kind === "union");
  };
  visit(root, false);
  return named;
}

// Only a computed "__proto__" is an ordinary key.
const printKey = (key: string): string =>
  key === "__proto__" ? `[${quote(key)}]` : /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key);

/** Items between brackets: on one line if that is short, else one to a line. */
function printList(items: readonly string[], indent: string, room: number): string {
  const line = `[${items.join(", ")}]`;
  return line.length <= room && !line.includes("\n")
    ? line
    : `[\n${items.map((item) => `${indent}  ${item},\n`).join("")}${indent}]`;
}

/** A module whose default export is the plan's resolver. Keys and values enter it through `quote`. */
export function printModule(root: Plan, { name, js, camel }: PrintOptions): string {
  const numbers = numberShapes(root);
  const named = findNamed(root, numbers);
  const names = new Map<number | undefined, string>();
  const taken = new Set([name]);
  const declarations: string[] = [];

  /** `used` is how much of the line stands before the code. */
  function printForm(plan: Plan, indent: string, used: number): string {
    switch (plan.kind) {
      case "literal":
        return `s.literal(${quote(plan.value)})`;
      case "enum":
        return `s.enum(${printList(plan.values.map(quote), indent, WIDTH - used - 25)}, { open: true })`;
      case "array":
      case "dictionary":
      case "json":
        return `s.${plan.kind}(${print(plan.item, indent, used + plan.kind.length + 4)})`;
      case "union":
        return `s.union(${printList(
          plan.options.map((option) => print(option, indent + "  ", indent.length + 2)),
          indent,
          WIDTH - used - 10,
        )})`;
      case "object": {
        const renamed = camel ? camelKeys(plan.fields.map(({ key }) => key)) : undefined;
        const lines = plan.fields.map(({ key, plan: field }) => {
          const own = renamed?.get(key) ?? key;
          const start = `${indent}  ${printKey(own)}: `;
          return `${start}${print(field, indent + "  ", start.length)}${own === key ? "" : `.from(${quote(key)})`},\n`;
        });
        return `s.object({\n${lines.join("")}${indent}})`;
      }
      default:
        return `s.${plan.kind}()`;
    }
  }

  function print(plan: Plan, indent: string, used: number): string {
    const number = numbers.get(plan);
    if (plan.kind !== "object" || !named.has(number)) {
      return printForm(plan, indent, used) + modifiersOf(plan);
    }
    if (!names.has(number)) {
      const own = claimName(plan.words, taken);
      names.set(number, own);
      declarations.push(`const ${own} = ${printForm(plan, "", 0)};`);
    }
    return names.get(number) + modifiersOf(plan);
  }

  const main = `export const ${name} = ${print(root, "", name.length + 16)};`;
  const type = js ? [] : [`export type ${name} = s.Infer<typeof ${name}>;`];
  return (
    [
      'import * as s from "safeany";',
      ...declarations,
      main,
      ...type,
      `export default ${name};`,
    ].join("\n\n") + "\n"
  );
}
