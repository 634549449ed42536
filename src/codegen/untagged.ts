// A union with no tag. Its code takes an option only where the interpreter is certain to choose the
// same: the option fits, and those before it cannot; or it converts, and no other could be read.
import { type Dialect, mergeDialects } from "../convert/dialect.js";
import { once } from "../core/once.js";
import { delegatesOf, fieldsOf, isPrimitive } from "../node/node.js";
import { isRepeatable } from "../node/repeatable.js";
import type { Field, Node } from "../node/structure.js";
import { dictionaryTest, keyValue } from "./containers.js";
import type { Site } from "./site.js";
import { block, guarded, when } from "./syntax.js";
import { primitiveTest } from "./values.js";

/** Whether a field is sure to raise an issue if its key is absent, in a dialect that lets it. */
function isNeeded({ node: { kind, optional, nullable }, routes }: Field): boolean {
  if (routes || optional || nullable) return false;
  return isPrimitive(kind) ? !kind.fits(undefined) : !!kind.alwaysDefined && !kind.mayReadList;
}

const isNeededList = ({ node, routes }: Field): boolean =>
  node.kind.name === "array" && !(routes || node.optional || node.nullable || node.dialect);

/** Whether a node may fit a value and yet read none of its data, and so lose to a later option. */
const mayBeBlind: (node: Node) => boolean = /* @__PURE__ */ once(({ kind }: Node) => {
  if (kind.name === "object") {
    return kind.fields.every(
      (field) => !(isNeeded(field) || isNeededList(field)) || mayBeBlind(field.node),
    );
  }
  if (kind.name === "array") return mayBeBlind(kind.item);
  if (kind.name === "union") return kind.options.some(mayBeBlind);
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
  const isSimple = `typeof ${value} !== "object"${nullable || optional ? ` && ${value} !== undefined` : ` || ${value} === null`}`;
  if (kind.name === "object") {
    const isBoxed = mergeDialects(site.dialect, option.dialect)?.singletons;
    const isOther = isBoxed ? isSimple : `${isSimple} || Array.isArray(${value})`;
    return `${isOther} || (${dictionaryTest(value)} && ${faultTest(option, site)})`;
  }
  return kind.name === "array" && !kind.delimiter
    ? `${isSimple} || (${dictionaryTest(value)})`
    : "false";
}

/** Statements that `take` what an option makes of the value, or go on to the next, or `giveUp`. */
function emitTrial(
  option: Node,
  rivals: Node[] | undefined,
  site: Site,
  take: string,
  giveUp: string,
): string {
  const { value, program } = site;
  const [label, own] = [program.name("option"), program.name("own")];
  const conversions = program.name("conversions");
  const refuse = `break ${label};`;
  const isAlone =
    rivals && fieldsOf(option.kind)
      ? [dictionaryTest(value), ...rivals.map((rival) => faultTest(rival, site))].join(" && ")
      : "false";
  return block(
    `${label}:`,
    guarded(when(skipTest(option, site), refuse), giveUp),
    `let ${own} = ${value}, ${conversions} = 0;`,
    site.probe(option, own, { refuse, giveUp, converted: `${conversions}++;` }),
    when(
      conversions,
      guarded(when(`!(${isAlone})`, giveUp), giveUp),
      block(`while (${conversions}--)`, site.converted),
    ),
    `${value} = ${own};`,
    take,
  );
}

export function emitUntagged(options: readonly Node[], site: Site): string | undefined {
  const { program } = site;
  const [done, chosen, trials] = [
    program.name("done"),
    program.name("chosen"),
    program.name("trials"),
  ];
  const [take, giveUp] = [`break ${chosen};`, `break ${trials};`];
  const isAllRepeatable = options.every(isRepeatable);
  const tries: string[] = [];
  for (const [index, option] of options.entries()) {
    if (option.plain && isPrimitive(option.kind)) {
      tries.push(when(primitiveTest(option.kind, site), take));
      // In an audit that test leaves out the unknown members, which the option still takes.
      if (site.audits && option.kind.name === "enum" && option.kind.isOpen) break;
    } else if (isRepeatable(option) && !mayBeBlind(option) && !site.audits) {
      const rivals = isAllRepeatable ? options.filter((_, at) => at !== index) : undefined;
      tries.push(emitTrial(option, rivals, site, take, giveUp));
    } else break;
  }
  if (!tries.length) return undefined;
  return block(
    `${done}:`,
    block(`${chosen}:`, block(`${trials}:`, ...tries), site.miss, `break ${done};`),
    site.fit,
  );
}
