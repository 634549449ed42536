// What `nullable`, `optional`, constraints and lists of one add around a kind's own code.
import type { Dialect } from "../../../base/convert/dialect.js";
import { isSingleton } from "../../../base/convert/singleton.js";
import { readItem } from "../../../base/core/keys.js";
import { isObject } from "../../../base/core/values.js";
import { opensSingletons, passes } from "../node/approach.js";
import type { Node } from "../node/structure.js";
import type { Program } from "./program.js";
import { foresee } from "./seam.js";
import type { Site } from "./site.js";
import { block, either, guarded, lines, when } from "./syntax.js";
import { emptyCheck } from "./values.js";

/** Statements that test a value which has fitted. `failure` finds the verdict in `held`. */
export function emitChecks(
  { kind, checks }: Node,
  value: string,
  program: Program,
  failure: (index: number) => string,
): string {
  if (!checks) return "";
  const tests = checks.map((check, index) => {
    const test = `held = ${program.bind("test", check.test)}(${value});`;
    return lines(guarded(test, "held = new Thrown(error);"), when("held !== true", failure(index)));
  });
  // What fits in line is null or undefined only if the input was, and is then spared.
  const code = lines(...tests);
  return kind.takesAll ? code : when(`${value} !== null && ${value} !== undefined`, code);
}

/** The usual ways to say "nothing" that are left once `nullable` and `optional` have had theirs. */
function nothingsFor({ node, dialect, audits }: Site): unknown[] {
  if (audits || !node.allowsNothing) return [];
  const declared = dialect?.empty?.filter((value) => !isObject(value)) ?? [];
  const nothings = new Set(dialect ? [undefined, null, "", ...declared] : [undefined]);
  return [...nothings].filter((value) => !passes(node, value));
}

/** Puts the tests of `nullable` and `optional` before a kind's own code. */
export function allowNothing(site: Site, body: string): string {
  const { node, value, dialect, miss, program } = site;
  let code = body;
  const isEmpty = node.allowsNothing && emptyCheck(value, dialect, program);
  if (isEmpty) code = either(isEmpty, miss, code);
  if (node.optional || node.barsUndefined) {
    code = either(`${value} === undefined`, passes(node, undefined) ? "" : miss, code);
  }
  for (const nothing of nothingsFor(site)) {
    const known = foresee(node, nothing, dialect);
    if (!known) continue;
    const take = lines(
      `${value} = ${program.literal(known.result)};`,
      known.isExact ? "" : site.converted,
    );
    code = either(`${value} === ${program.literal(nothing)}`, take, code);
  }
  return passes(node, null) ? when(`${value} !== null`, code) : code;
}

/**
 * Whether a list of one may be opened in line. A default may raise an issue of its own, whose path
 * is the list's and not the item's.
 */
export const mayUnbox = (node: Node, dialect: Dialect | undefined): boolean =>
  opensSingletons(node, dialect) && !node.fallback;

/** Puts a list's only item in its place, and 0 in `index`, before the code that reads it. */
export function emitUnboxing(site: Site, index: string, item: string): string {
  const { value, dialect, program } = site;
  const isBoxed = `${program.bind("isSingleton", isSingleton)}(${value}, ${program.bind("dialect", dialect)})`;
  const isEmpty = site.node.allowsNothing && emptyCheck(value, dialect, program);
  const open = `${value} = ${program.bind("readItem", readItem)}(${value}, ${index} = 0);`;
  return block(
    "",
    `let ${index};`,
    when(isEmpty ? `${isBoxed} && !${isEmpty}` : isBoxed, open, site.converted),
    item,
  );
}
