// A plan as the code of its resolver.
import type { Dialect } from "../../base/convert/dialect.js";
import { quote } from "../../base/core/text.js";
import { printDoc, printKey, printNotes, printRule, printValue } from "./literals.js";
import { camelKeys } from "./names.js";
import { childrenOf, type Definition, type Plan, type PlanOf, targetOf } from "./plan.js";

/** What the module around some code says of it. */
export interface Scope {
  readonly camel?: boolean;
  /** The module's dialect, and the name of its constant. */
  readonly dialect?: { readonly value: Dialect; readonly name: string };
  readonly nameOf: (definition: Definition) => string;
  /** Whether its constant stands above the code. */
  readonly isDeclared: (definition: Definition) => boolean;
  /** Whether it leads back to itself. Its type is then written out, and has no `extend`. */
  readonly isRecursive: (definition: Definition) => boolean;
}

/** Where a piece of code stands. */
export interface Margin {
  readonly indent: string;
  /** How much of the line stands before the code. */
  readonly used: number;
}

type ObjectPlan = PlanOf<"object">;

const WIDTH = 80;

/** Each field's key in the result. */
export function keysOf({ fields }: ObjectPlan, { camel }: Scope): Map<string, string> {
  const keys = fields.map(({ key }) => key);
  return camel ? camelKeys(keys) : new Map(keys.map((key) => [key, key]));
}

/** The tag that opens a union, if it has one key in every option's result. */
export function openKeyOf({ open, options }: PlanOf<"union">, scope: Scope): string | undefined {
  if (open === undefined) return undefined;
  const objects = options.map(targetOf).filter((option) => option.kind === "object");
  const [key, ...others] = new Set(objects.map((object) => keysOf(object, scope).get(open)));
  return others.length ? undefined : key;
}

/** A plan's notes, with those of its parts that have no line of their own. */
export function notesOn(plan: Plan): string[] {
  const parts = childrenOf(plan).slice(plan.kind === "object" ? plan.fields.length : 0);
  return [...(plan.notes ?? []), ...parts.flatMap(notesOn)];
}

/** Items between brackets: on one line if that is short, else one to a line. */
function printList(items: readonly string[], indent: string, room: number): string {
  const line = `[${items.join(", ")}]`;
  return line.length <= room && !line.includes("\n")
    ? line
    : `[\n${items.map((item) => `${indent}  ${item},\n`).join("")}${indent}]`;
}

/** Whole lines between braces. */
export const printBlock = (lines: readonly string[], indent: string): string =>
  lines.length ? `{\n${lines.join("")}${indent}}` : "{}";

/** The lines of each field, by its key in the result. */
export function printFields(
  plan: ObjectPlan,
  outer: string,
  scope: Scope,
  keys = keysOf(plan, scope),
): Map<string, string> {
  const indent = outer + "  ";
  const entries = plan.fields.map(({ key, plan: field, doc }): [string, string] => {
    const own = keys.get(key) ?? key;
    const start = `${indent}${printKey(own)}: `;
    const code = print(field, { indent, used: start.length }, scope);
    const source = own === key ? "" : `.from(${quote(key)})`;
    const comments = printNotes(notesOn(field), indent) + printDoc(doc, indent);
    return [own, `${comments}${start}${code}${source},\n`];
  });
  return new Map(entries);
}

function printRest({ rest, isStrict }: ObjectPlan, place: Margin, scope: Scope): string {
  if (!rest) return isStrict ? ".strict()" : "";
  return rest.kind === "unknown" ? ".passthrough()" : `.rest(${print(rest, place, scope)})`;
}

/** The object of a plan's base, if `extend` can make the plan of it. */
function baseOf(plan: Plan, scope: Scope): ObjectPlan | undefined {
  if (plan.kind !== "object" || !plan.base || scope.isRecursive(plan.base)) return undefined;
  const base = plan.base.plan;
  if (base.kind !== "object" || base.nullable || base.rules?.length) return undefined;
  const own = new Set(keysOf(plan, scope).values());
  const isPart = [...keysOf(base, scope).values()].every((key) => own.has(key));
  // No method goes back to dropping the other keys.
  const dropsAgain = (base.rest ?? base.isStrict) && !(plan.rest ?? plan.isStrict);
  return isPart && !dropsAgain ? base : undefined;
}

function printObject(plan: ObjectPlan, place: Margin, scope: Scope): string {
  const { indent } = place;
  const fields = printFields(plan, indent, scope);
  const rest = printRest(plan, place, scope);
  const base = baseOf(plan, scope);
  if (!base || !plan.base) return `s.object(${printBlock([...fields.values()], indent)})${rest}`;
  const inherited = printFields(base, indent, scope);
  const more = [...fields].flatMap(([key, lines]) => (inherited.get(key) === lines ? [] : lines));
  return [
    scope.nameOf(plan.base),
    more.length ? `.extend(${printBlock(more, indent)})` : "",
    rest === printRest(base, place, scope) ? "" : rest,
  ].join("");
}

function printForm(plan: Plan, place: Margin, scope: Scope): string {
  const { indent, used } = place;
  const inner = (part: Plan): string =>
    print(part, { indent, used: used + plan.kind.length + 4 }, scope);
  const all = (parts: readonly Plan[], after: string): string => {
    const deeper = { indent: indent + "  ", used: indent.length + 2 };
    const items = parts.map((part) => print(part, deeper, scope));
    return printList(items, indent, WIDTH - used - 10 - after.length) + after;
  };
  switch (plan.kind) {
    case "literal":
      return `s.literal(${printValue(plan.value)})`;
    case "enum": {
      const after = plan.isOpen ? ", { open: true }" : "";
      const room = WIDTH - used - 9 - after.length;
      return `s.enum(${printList(plan.values.map(printValue), indent, room)}${after})`;
    }
    case "array": {
      const { delimiter } = plan;
      return `s.array(${inner(plan.item)}${delimiter ? `, ${printValue({ delimiter })}` : ""})`;
    }
    case "dictionary":
    case "json":
      return `s.${plan.kind}(${inner(plan.item)})`;
    case "tuple":
      return `s.tuple(${all(plan.items, plan.rest ? `, ${inner(plan.rest)}` : "")})`;
    case "union": {
      const open = openKeyOf(plan, scope);
      return `s.union(${all(plan.options, open === undefined ? "" : `, ${printValue({ open })}`)})`;
    }
    case "object":
      return printObject(plan, place, scope);
    case "ref": {
      const name = scope.nameOf(plan.to);
      return scope.isDeclared(plan.to) ? name : `s.lazy(() => ${name})`;
    }
    case "file":
      return "s.instanceOf(Blob)";
    case "computed":
      throw new TypeError("a computed plan has no code");
    default:
      return `s.${plan.kind}()`;
  }
}

function printPresence({ kind, nullable, optional }: Plan): string {
  if (kind === "unknown") return "";
  if (nullable) return optional ? ".nullish()" : ".nullable()";
  return optional ? ".optional()" : "";
}

/** `.lenient(…)`, unless the constant that the code starts from has the same. */
function printLenient(plan: Plan, scope: Scope): string {
  if (!plan.lenient) return "";
  const dialect = printValue(plan.lenient);
  const from = plan.kind === "ref" ? plan.to.plan : baseOf(plan, scope);
  if (from?.lenient && printValue(from.lenient) === dialect) return "";
  if (plan.lenient === scope.dialect?.value) return `.lenient(${scope.dialect.name})`;
  return `.lenient(${dialect === "{}" ? "" : dialect})`;
}

export function print(plan: Plan, place: Margin, scope: Scope): string {
  const rules = (plan.rules ?? []).map((rule) => `.constraint(${printRule(rule)})`).join("");
  return printForm(plan, place, scope) + rules + printPresence(plan) + printLenient(plan, scope);
}
