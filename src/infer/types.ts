import { quote } from "../core/text.js";
import { printKey } from "./names.js";
import type { Plan, PlanOf, ScalarName } from "./plan.js";

/** How the module around a type names things. */
export interface Naming {
  /** The recursive type that is being printed. */
  readonly self: string;
  readonly constantOf: (plan: Plan) => string | undefined;
  readonly keyOf: (object: PlanOf<"object">, key: string) => string;
}

const SCALAR_TYPES: Record<ScalarName, string> = {
  string: "string",
  number: "number",
  integer: "number",
  bigint: "bigint",
  boolean: "boolean",
  date: "Date",
  day: "string",
  unknown: "unknown",
};

function printObject(plan: PlanOf<"object">, naming: Naming, indent: string): string {
  const lines = plan.fields.map(({ key, plan: field }) => {
    const mark = field.optional || field.kind === "unknown" ? "?" : "";
    const type = printType(field, naming, indent + "  ");
    return `${indent}  ${printKey(naming.keyOf(plan, key))}${mark}: ${type};\n`;
  });
  return `{\n${lines.join("")}${indent}}`;
}

function membersOf(plan: Plan, naming: Naming, indent: string): string[] {
  const inner = (part: Plan): string => printType(part, naming, indent);
  const constant = naming.constantOf(plan);
  if (constant) return [plan.kind === "recursive" ? constant : `s.Infer<typeof ${constant}>`];
  switch (plan.kind) {
    case "self":
      return [naming.self];
    case "literal":
      return [quote(plan.value)];
    case "enum":
      return [...plan.values.map(quote), "(string & {})"];
    case "array": {
      const item = inner(plan.item);
      const isUnion = /^(union|enum|json)$/.test(plan.item.kind) || plan.item.nullable;
      return [isUnion || plan.item.optional ? `(${item})[]` : `${item}[]`];
    }
    case "dictionary":
      return [`{ [key: string]: ${inner(plan.item)} }`];
    case "json":
    case "recursive":
      return [inner(plan.item)];
    case "tuple":
      return [`[${plan.items.map(inner).join(", ")}]`];
    case "union": {
      const members = plan.options.map(inner);
      if (plan.open === undefined) return members;
      const tag = naming.keyOf(plan.options[0] as PlanOf<"object">, plan.open);
      return [...members, `{ ${printKey(tag)}: "unknown"; raw: unknown }`];
    }
    case "object":
      return [printObject(plan, naming, indent)];
    default:
      return [SCALAR_TYPES[plan.kind]];
  }
}

/** The type of a plan's result. TypeScript cannot infer that of a recursive resolver. */
export function printType(plan: Plan, naming: Naming, indent = ""): string {
  const members = membersOf(plan, naming, indent);
  if (plan.nullable) members.push("null");
  if (plan.optional) members.push("undefined");
  return members.join(" | ");
}
