// Schemas of single values.
import { isObject } from "../../base/core/values.js";
import { accepts } from "../plan/build.js";
import type { Member, Plan, PlannedRule } from "../plan/plan.js";
import {
  argumentsOf,
  isBinary,
  isNumeric,
  patternOf,
  type Schema,
  type TypeName,
} from "./keywords.js";
import { anyNumber } from "./literal.js";
import type { Reading } from "./reading.js";

const FORMATS = new Map<unknown, PlannedRule>([
  ["email", { name: "email" }],
  ["uri", { name: "url" }],
  ["uuid", { name: "uuid" }],
  ["ipv4", { name: "ip", argument: 4 }],
  ["ipv6", { name: "ip", argument: 6 }],
  ["date", { name: "isoDate" }],
  ["date-time", { name: "isoDateTime" }],
  ["byte", { name: "base64Text" }],
]);

/** The rules for the size of a string or a list. */
export const sizeRules = (parts: readonly Schema[], unit: "Length" | "Items"): PlannedRule[] => [
  ...argumentsOf<number>(parts, `min${unit}`)
    .filter(Boolean)
    .map((argument) => ({ name: "minLength" as const, argument })),
  ...argumentsOf<number>(parts, `max${unit}`).map((argument) => ({
    name: "maxLength" as const,
    argument,
  })),
];

function stringPlan(parts: readonly Schema[], { manner, isRequest }: Reading): Plan {
  if (isRequest && parts.some(isBinary)) return { kind: "file" };
  if (manner === "tolerant") return { kind: "string" };
  const patterns = argumentsOf(parts, "pattern").map(patternOf);
  // To the standard, a format is an annotation.
  const formats =
    manner === "strict" ? parts.flatMap(({ format }) => FORMATS.get(format) ?? []) : [];
  const rules: PlannedRule[] = [
    ...sizeRules(parts, "Length"),
    ...patterns.map((argument) => ({ name: "matches" as const, argument })),
    ...new Set(formats),
  ];
  return { kind: "string", rules };
}

function boundsOf(part: Schema): PlannedRule[] {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = part;
  // Draft 4 has flags where later ones have numbers.
  const bounds = [
    [exclusiveMinimum === true ? "gt" : "min", minimum],
    [exclusiveMaximum === true ? "lt" : "max", maximum],
    ["gt", exclusiveMinimum],
    ["lt", exclusiveMaximum],
    ["multipleOf", argumentsOf([part], "multipleOf")[0]],
  ] as const;
  return bounds.flatMap(([name, argument]) => (isNumeric(argument) ? { name, argument } : []));
}

/** Whether whole numbers may lie beyond 2^53, by their format or by a bound. */
function mayBeLong(parts: readonly Schema[], type: TypeName): boolean {
  const isLong = parts.some(({ format }) => format === "int64" || format === "uint64");
  if (type !== "integer" && !isLong) return false;
  const maxima = argumentsOf<number>(parts, "maximum");
  return maxima.length ? maxima.every((bound) => bound > Number.MAX_SAFE_INTEGER) : isLong;
}

function numberPlan(parts: readonly Schema[], type: "number" | "integer", reading: Reading): Plan {
  const { manner } = reading;
  const rules = manner === "tolerant" ? [] : parts.flatMap(boundsOf);
  if (manner === "literal") return { ...anyNumber(type), rules };
  return { kind: mayBeLong(parts, type) ? "bigint" : type, rules };
}

/** The plan for the values of one type, unless that is a container's. */
export function scalarPlan(parts: readonly Schema[], type: TypeName, reading: Reading): Plan {
  if (type === "string") return stringPlan(parts, reading);
  if (type === "number" || type === "integer") return numberPlan(parts, type, reading);
  return { kind: type === "null" ? "null" : "boolean" };
}

/** The lists of values that `enum` and `const` allow. */
export const memberLists = (parts: readonly Schema[]): unknown[][] => [
  ...argumentsOf<unknown[]>(parts, "enum"),
  ...argumentsOf(parts, "const").map((value) => [value]),
];

function typeOfMember(member: unknown): TypeName {
  if (member === null) return "null";
  if (!isNumeric(member)) return typeof member as TypeName;
  return typeof member === "bigint" || Number.isInteger(member) ? "integer" : "number";
}

/** A whole number beyond 2^53 may come as a double or as a bigint, if a double holds it. */
function formsOf(member: unknown): unknown[] {
  const double = isNumeric(member) ? Number(member) : 0;
  const isLong = Number.isFinite(double) && Math.abs(double) > Number.MAX_SAFE_INTEGER;
  return isLong && BigInt(double) === BigInt(member as number)
    ? [double, BigInt(double)]
    : [member];
}

/** The members that the parts allow; undefined if they list none, or list a container. */
export function membersOf(
  parts: readonly Schema[],
  types: readonly TypeName[] | undefined,
  reading: Reading,
): (Member | null)[] | undefined {
  const isLiteral = reading.manner === "literal";
  const lists = memberLists(parts).map((list) => (isLiteral ? list.flatMap(formsOf) : list));
  const [first] = lists;
  if (!first || lists.flat().some(isObject)) return undefined;
  const fits = (member: unknown): boolean => {
    const type = typeOfMember(member);
    const isTyped = types?.some((own) => own === type || (own === "number" && type === "integer"));
    if (isTyped === false || (typeof member === "number" && !isNumeric(member))) return false;
    return !isLiteral || accepts(scalarPlan(parts, type, reading), [member]);
  };
  const sets = lists.map((list) => new Set(list));
  const common = [...new Set(first)].filter((member) => sets.every((set) => set.has(member)));
  const members = common.filter(fits) as (Member | null)[];
  // YAML makes a number of `010`. Where members contradict the type, only the type can be trusted.
  const isInDoubt = !isLiteral && common.some((member) => member !== null && !fits(member));
  return isInDoubt ? undefined : members;
}
