// The emitters of single values.
import type { Dialect } from "../convert/dialect.js";
import { emptyTest, hasPlainEmpties } from "../convert/empty.js";
import { has } from "../node/node.js";
import type { BigintKind, DateKind, MembersKind, PrimitiveKind } from "../node/structure.js";
import type { Program } from "./program.js";
import type { Site } from "./site.js";
import { either, lines } from "./syntax.js";

// Past this many members, a lookup beats a chain of comparisons.
const MAX_COMPARISONS = 8;

function membersTest(
  { members, isOpen, fits }: MembersKind,
  { value, program, audits }: Site,
): string {
  if (isOpen && audits) return `${program.bind("members", new Set(members))}.has(${value})`;
  const isShort = members.length <= MAX_COMPARISONS;
  const tests = isShort ? members.map((member) => `${value} === ${program.literal(member)}`) : [];
  if (isOpen || !isShort) tests.push(`${program.bind("fits", fits)}(${value})`);
  return tests.join(" || ");
}

/** A kind's `fits`, in code. */
export function primitiveTest(kind: PrimitiveKind, site: Site): string {
  const { value } = site;
  switch (kind.name) {
    case "string":
    case "boolean":
      return `typeof ${value} === "${kind.name}"`;
    case "number":
      return `Number.isFinite(${value})`;
    case "integer":
      return `Number.isSafeInteger(${value})`;
    case "symbol":
      return `typeof ${value} === "symbol" && ${value} !== UNREADABLE`;
    case "null":
    case "undefined":
      return `${value} === ${kind.name}`;
    case "literal":
    case "enum":
      return membersTest(kind, site);
  }
}

/** A condition for a value that the dialect declares empty; empty text if it declares none. */
export function emptyCheck(value: string, dialect: Dialect | undefined, program: Program): string {
  if (!dialect?.empty?.length) return "";
  if (!hasPlainEmpties(dialect)) return `${program.bind("isEmpty", emptyTest(dialect))}(${value})`;
  return `(${dialect.empty.map((empty) => `${value} === ${program.literal(empty)}`).join(" || ")})`;
}

/** Statements that call a kind's function on the value and the dialect, and hold what it gives. */
const hold = (read: unknown, { value, dialect, program }: Site): string =>
  `held = ${program.bind("read", read)}(${value}, ${program.bind("dialect", dialect)});`;

export function emitPrimitive(kind: PrimitiveKind, site: Site): string {
  const { value, fit, miss } = site;
  const test = primitiveTest(kind, site);
  const convert = site.dialect && !site.audits && !has(kind, "members") && kind.convert;
  if (!convert) return either(test, fit, miss);
  // Under leniency a certain reading raises no issue, so it can stay in line.
  const isEmpty = emptyCheck(value, site.dialect, site.program);
  const isCertain = `held !== undefined && typeof held !== "object"${isEmpty && ` && !${isEmpty}`}`;
  const take = lines(`${value} = held;`, site.converted, fit);
  return either(test, fit, lines(hold(convert, site), either(isCertain, take, miss)));
}

export function emitBigint({ fit }: BigintKind, site: Site): string {
  const take = lines(`${site.value} = held;`, site.fit);
  return lines(hold(fit, site), either("held !== undefined", take, site.miss));
}

export function emitDate({ timeFrom }: DateKind, site: Site): string {
  if (site.audits && (site.dialect?.dateOrder || site.dialect?.epoch)) return site.miss;
  const take = lines(site.builds ? `${site.value} = new Date(held);` : "", site.fit);
  return lines(hold(timeFrom, site), either('typeof held === "number"', take, site.miss));
}

export const emitAnything = ({ value, fit, miss }: Site): string =>
  either(`${value} !== UNREADABLE`, fit, miss);
