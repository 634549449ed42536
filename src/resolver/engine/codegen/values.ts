// The emitters of single values.
import type { Dialect } from "../../../base/convert/dialect.js";
import { emptyTest, hasPlainEmpties } from "../../../base/convert/empty.js";
import { has, isPrimitive } from "../node/node.js";
import type { DateKind, FittedKind, MembersKind, PrimitiveKind } from "../node/structure.js";
import type { Program } from "./program.js";
import { RUN, type Site } from "./site.js";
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
      return `typeof ${value} === "symbol" && !isUnreadable(${value})`;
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

/**
 * For a single value with no reading at all, which is what most bad data is: the issue and the blank.
 * Undefined where a modifier or an audit has a say.
 */
function emitRefusal(kind: PrimitiveKind | FittedKind, site: Site): string | undefined {
  const { node, value, program, mendsAt } = site;
  const hasSay = node.allowsNothing || node.fallback || node.barsUndefined || site.audits;
  if (!mendsAt || hasSay || !isPrimitive(kind) || (has(kind, "isOpen") && kind.isOpen)) {
    return undefined;
  }
  return lines(
    `${RUN}.refuseAt(${mendsAt}, ${program.literal(kind.expected)}, ${value});`,
    `${value} = ${program.literal(kind.blank())};`,
  );
}

/** For a value that does not fit. Under leniency a certain reading raises no issue, and stays in line. */
function emitMisfit(kind: PrimitiveKind | FittedKind, site: Site): string {
  const { value, dialect, program, audits } = site;
  const refusal = emitRefusal(kind, site);
  const converts = dialect && !audits;
  if (!kind.convert || !(converts || refusal)) return site.miss;
  const hasNoReading = `held === undefined && !isUnreadable(${value})`;
  let code = refusal ? either(hasNoReading, refusal, site.miss) : site.miss;
  if (converts) {
    // A node that allows nothing has been asked already.
    const isEmpty = site.node.allowsNothing ? "" : emptyCheck(value, dialect, program);
    const isCertain = `held !== undefined && typeof held !== "object"${isEmpty && ` && !${isEmpty}`}`;
    code = either(isCertain, lines(site.converted, `${value} = held;`, site.fit), code);
  }
  return lines(hold(kind.convert, site), code);
}

export const emitPrimitive = (kind: PrimitiveKind, site: Site): string =>
  either(primitiveTest(kind, site), site.fit, emitMisfit(kind, site));

export function emitFitted(kind: FittedKind, site: Site): string {
  // An audit looks for values that contradict the dialect.
  if (site.audits && site.dialect && kind.readsBy) return site.miss;
  const take = lines(`${site.value} = held;`, site.fit);
  return lines(hold(kind.fit, site), either("held !== undefined", take, emitMisfit(kind, site)));
}

export function emitDate({ timeFrom }: DateKind, site: Site): string {
  if (site.audits && (site.dialect?.dateOrder || site.dialect?.epoch)) return site.miss;
  const take = lines(site.builds ? `${site.value} = new Date(held);` : "", site.fit);
  return lines(hold(timeFrom, site), either('typeof held === "number"', take, site.miss));
}

export const emitAnything = ({ value, fit, miss }: Site): string =>
  either(`!isUnreadable(${value})`, fit, miss);
