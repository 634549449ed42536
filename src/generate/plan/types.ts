// A plan's type as code. TypeScript cannot infer that of a recursive resolver.
import { printDoc, printKey, printValue } from "./literals.js";
import type { Definition, Plan, PlanOf, ScalarName } from "./plan.js";
import { keysOf, openKeyOf, printBlock, type Scope } from "./print.js";

/** Which type is printed: that of the result, or that of what fits as it is. */
export interface TypeScope extends Scope {
  readonly side: "output" | "input";
  readonly typeOf: (definition: Definition) => string;
}

const OUTPUTS: Record<ScalarName, string> = {
  string: "string",
  number: "number",
  integer: "number",
  bigint: "bigint",
  decimal: "string",
  boolean: "boolean",
  date: "Date",
  day: "string",
  null: "null",
  undefined: "undefined",
  file: "Blob",
  unknown: "unknown",
};

const INPUTS: Record<ScalarName, string> = {
  ...OUTPUTS,
  bigint: "bigint | number | string",
  date: "Date | number | string",
};

function printObject(plan: PlanOf<"object">, scope: TypeScope, outer: string): string {
  const indent = outer + "  ";
  const keys = scope.side === "output" ? keysOf(plan, scope) : undefined;
  const lines = plan.fields.map(({ key, plan: field, doc }) => {
    const mark = mayBeAbsent(field) ? "?" : "";
    const type = printType(field, scope, indent);
    return `${printDoc(doc, indent)}${indent}${printKey(keys?.get(key) ?? key)}${mark}: ${type};\n`;
  });
  const own = printBlock(lines, outer);
  if (!plan.rest) return own;
  const rest = scope.side === "output" ? printType(plan.rest, scope, outer) : "unknown";
  return `${own} & { [key: string]: ${rest} }`;
}

const mayBeAbsent = (plan: Plan): boolean =>
  !!plan.optional ||
  plan.kind === "unknown" ||
  (plan.kind === "ref" && mayBeAbsent(plan.to.plan)) ||
  (plan.kind === "union" && plan.options.some(mayBeAbsent));

/** A type that `[]` or `?` can follow. */
function printOperand(plan: Plan, scope: TypeScope, indent: string): string {
  const members = membersOf(plan, scope, indent);
  const isOne = members.length === 1 && !(plan.kind === "object" && plan.rest);
  return isOne ? members.join() : `(${members.join(" | ")})`;
}

function printTuple({ items, rest }: PlanOf<"tuple">, scope: TypeScope, indent: string): string {
  const required = items.findLastIndex((item) => !mayBeAbsent(item)) + 1;
  const parts = items.map((item, index) =>
    index < required ? printType(item, scope, indent) : `${printOperand(item, scope, indent)}?`,
  );
  if (rest) parts.push(`...${printOperand(rest, scope, indent)}[]`);
  return `[${parts.join(", ")}]`;
}

function formsOf(plan: Plan, scope: TypeScope, indent: string): string[] {
  const inner = (part: Plan): string[] => membersOf(part, scope, indent);
  switch (plan.kind) {
    case "ref":
      return [scope.typeOf(plan.to)];
    case "literal":
      return [printValue(plan.value)];
    case "enum": {
      const types = new Set(plan.isOpen ? plan.values.map((value) => typeof value) : []);
      const others = ["string", "number"].filter((type) => types.has(type as "string"));
      return [...plan.values.map(printValue), ...others.map((type) => `(${type} & {})`)];
    }
    case "array":
      return [`${printOperand(plan.item, scope, indent)}[]`];
    case "dictionary":
      return [`{ [key: string]: ${inner(plan.item).join(" | ")} }`];
    case "json":
      return scope.side === "output" ? inner(plan.item) : ["string", "Uint8Array"];
    case "tuple":
      return [printTuple(plan, scope, indent)];
    case "union": {
      const tag = openKeyOf(plan, scope);
      const other = tag === undefined ? [] : [`{ ${printKey(tag)}: "unknown"; raw: unknown }`];
      return [...plan.options.flatMap(inner), ...other];
    }
    case "object":
      return [printObject(plan, scope, indent)];
    case "computed":
      return ["unknown"];
    default:
      return (scope.side === "output" ? OUTPUTS : INPUTS)[plan.kind].split(" | ");
  }
}

function membersOf(plan: Plan, scope: TypeScope, indent: string): string[] {
  if (plan.kind === "unknown" || (scope.side === "input" && plan.lenient)) return ["unknown"];
  const members = formsOf(plan, scope, indent);
  if (plan.nullable) members.push("null");
  if (plan.optional) members.push("undefined");
  return members;
}

export const printType = (plan: Plan, scope: TypeScope, indent = ""): string =>
  membersOf(plan, scope, indent).join(" | ");
