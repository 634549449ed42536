// A union with no tag. Its code takes an option only where the interpreter is certain to choose the
// same: the option fits, and those before it cannot; or it converts, and no other could be read.
import { type Dialect, mergeDialects } from "../../../base/convert/dialect.js";
import { isNothing } from "../../../base/convert/nothing.js";
import { once } from "../../../base/core/once.js";
import { delegatesOf, fieldsOf, has, isPrimitive } from "../node/node.js";
import { isRepeatable } from "../node/repeatable.js";
import type { Field, Node } from "../node/structure.js";
import { dictionaryTest, keyValue } from "./containers.js";
import { foresee } from "./seam.js";
import type { Site } from "./site.js";
import { block, guarded, when } from "./syntax.js";
import { primitiveTest } from "./values.js";

/** Whether a field is sure to be at fault if its key is absent. To `null()`, that is a conversion. */
function isNeeded({ node, routes }: Field): boolean {
  const { kind } = node;
  if (routes || node.allowsNothing) return false;
  return isPrimitive(kind)
    ? !foresee(node, undefined, {})
    : !!kind.alwaysDefined && !kind.mayReadList;
}

const isNeededList = ({ node, routes }: Field): boolean =>
  node.kind.name === "array" && !(routes || node.allowsNothing || node.dialect);

/** Whether a node may fit a value and yet read none of its data, and so lose to a later option. */
const mayIgnoreData: (node: Node) => boolean = /* @__PURE__ */ once(({ kind }: Node) => {
  if (kind.name === "object") {
    return kind.fields.every(
      (field) => !(isNeeded(field) || isNeededList(field)) || mayIgnoreData(field.node),
    );
  }
  if (has(kind, "item")) return mayIgnoreData(kind.item);
  if (kind.name === "tuple") return !!kind.children?.some(({ node }) => mayIgnoreData(node));
  if (kind.name === "union") return kind.options.some(mayIgnoreData);
  return !!delegatesOf(kind) || !!kind.ignoresInput;
});

/** The keys without which an option is sure to have a fault. */
function neededKeys({ kind, nullable, optional, dialect: own }: Node, outer?: Dialect): string[] {
  const dialect = mergeDialects(outer, own);
  if (nullable || optional || dialect?.keys) return [];
  const takesAbsence = dialect?.empty?.includes(undefined);
  const isSure = (field: Field): boolean =>
    !takesAbsence && !field.node.dialect && (isNeeded(field) || isNeededList(field));
  return (fieldsOf(kind) ?? []).filter(isSure).map(({ source }) => source);
}

/** A condition that a dictionary is sure to be at fault for an option. It may throw. */
function faultTest(option: Node, { value, dialect, program }: Site): string {
  if (option.plain && isPrimitive(option.kind)) return "true";
  const absences = neededKeys(option, dialect).map(
    (key) => `(${keyValue(value, program.literal(key))}) === undefined`,
  );
  return `(${absences.join(" || ") || "false"})`;
}

/** A condition that an option cannot fit a value, nor outdo a later one that does. It may throw. */
function skipTest(option: Node, site: Site): string {
  const { kind, nullable, optional } = option;
  const { value } = site;
  // What is not a dictionary or a list could still be the platform's object with named keys.
  const isSimple =
    nullable || optional
      ? `(typeof ${value} !== "object" && ${value} !== undefined)`
      : `typeof ${value} !== "object" || ${value} === null`;
  if (kind.name === "object") {
    const isBoxed = mergeDialects(site.dialect, option.dialect)?.singletons;
    const isOther = isBoxed ? isSimple : `${isSimple} || Array.isArray(${value})`;
    return `${isOther} || (${dictionaryTest(value)} && ${faultTest(option, site)})`;
  }
  return kind.name === "array" && !kind.delimiter
    ? `${isSimple} || (${dictionaryTest(value)})`
    : "false";
}

/** The names that the trials of one union share. */
interface Trials {
  /** Variables for what the option at hand makes of the value, and for how many conversions it took. */
  readonly result: string;
  readonly conversions: string;
  readonly take: string;
  readonly giveUp: string;
}

/** Statements that `take` an option, or go on to the next, or `giveUp`. */
function emitTrial(
  option: Node,
  site: Site,
  { result, conversions, take, giveUp }: Trials,
): string {
  const { value, program } = site;
  // Each option has its own variable: an engine keeps what it has seen per variable.
  const [label, own] = [program.name("option"), program.name("own")];
  const refuse = `break ${label};`;
  return block(
    `${label}:`,
    guarded(when(skipTest(option, site), refuse), giveUp),
    `let ${own} = ${value}, ${own}Conversions = 0;`,
    site.probe(option, own, { refuse, giveUp, converted: `${own}Conversions++;` }),
    `${result} = ${own};`,
    `${conversions} = ${own}Conversions;`,
    take,
  );
}

/** The trials of the leading options, as far as they can be made in line. */
function emitTrials(options: readonly Node[], site: Site, trials: Trials): string[] {
  const code: string[] = [];
  for (const option of options) {
    const { kind } = option;
    if (option.plain && isPrimitive(kind)) {
      code.push(when(primitiveTest(kind, site), trials.take));
      // In an audit that test leaves out the unknown members, which the option still takes.
      if (site.audits && kind.name === "enum" && kind.isOpen) break;
    } else if (isRepeatable(option) && !mayIgnoreData(option) && !site.audits) {
      code.push(emitTrial(option, site, trials));
    } else break;
  }
  return code;
}

/** A condition that all options but one are at fault, and that none would run a callback. It may throw. */
function loneWinnerTest(options: readonly Node[], site: Site): string {
  if (!options.every(isRepeatable)) return "false";
  const faults = options.map((option) => `+${faultTest(option, site)}`).join(" + ");
  // To `null()`, PHP's object of a zero date is no fault.
  const isSomething = `!${site.program.bind("isNothing", isNothing)}(${site.value})`;
  return `${dictionaryTest(site.value)} && ${isSomething} && ${faults} === ${options.length - 1}`;
}

export function emitUntagged(options: readonly Node[], site: Site): string | undefined {
  const { value, program } = site;
  const [done, tried, chosen] = [
    program.name("done"),
    program.name("tried"),
    program.name("chosen"),
  ];
  const [result, conversions] = [program.name("result"), program.name("conversions")];
  const giveUp = `break ${tried};`;
  const code = emitTrials(options, site, { result, conversions, take: `break ${chosen};`, giveUp });
  if (!code.length) return undefined;
  const inLine = block(
    `${tried}:`,
    `let ${result} = ${value}, ${conversions} = 0;`,
    block(`${chosen}:`, ...code, giveUp),
    when(
      conversions,
      guarded(when(`!(${loneWinnerTest(options, site)})`, giveUp), giveUp),
      block(`while (${conversions}--)`, site.converted),
    ),
    `${value} = ${result};`,
    site.fit,
    `break ${done};`,
  );
  return block(`${done}:`, inLine, site.miss);
}
