import { readKey } from "../../base/core/keys.js";
import { isDictionary, isList, isPlain } from "../../base/core/values.js";
import { fieldsOf, nodeOf } from "../../resolver/engine/node/node.js";
import type { IntersectionKind, Node, UnionKind } from "../../resolver/engine/node/structure.js";
import { FAIL } from "../../resolver/engine/run/fail.js";
import { call } from "../../resolver/engine/tiers.js";
import { UNKNOWN } from "../../resolver/kinds/helpers/open.js";
import { passesAllOn } from "../../resolver/kinds/helpers/siblings.js";
import { unknown } from "../../resolver/kinds/unknown.js";
import { join, writeOthers } from "./objects.js";
import { asNumber } from "./values.js";
import type { Flaw, Sharing, Writer } from "./writer.js";

type Attempt = ReturnType<Writer["attempt"]> & { readonly option: Node };

/** How many keys a value has, at any depth. */
function sizeOf(value: unknown, seen = new Set<unknown>()): number {
  if (!(isDictionary(value) || isList(value)) || seen.has(value)) return 0;
  seen.add(value);
  return Object.values(value).reduce<number>(
    (sum, item) => (item === undefined ? sum : sum + 1 + sizeOf(item, seen)),
    0,
  );
}

/** Reports why no option could write a value, in the words of the one that came closest. */
function refuseAll(
  kind: UnionKind,
  attempts: readonly Attempt[],
  value: unknown,
  writer: Writer,
): undefined {
  if (attempts.some(({ flaws }) => !flaws.length)) {
    return writer.report(
      "ambiguous",
      "would be read back by another option of the union, as another value",
      value,
    );
  }
  const isTelling = (flaw: Flaw): boolean =>
    !!flaw.isDeadEnd || flaw.path.length > writer.path.length || flaw.code === "constraint";
  const [closest] = attempts
    .filter(({ flaws }) => flaws.some(isTelling))
    .sort((a, b) => a.flaws.length - b.flaws.length);
  if (!closest) return writer.refuse(kind.expected, value);
  for (const flaw of closest.flaws) writer.flaws.push(flaw);
  return undefined;
}

function withNumbers(wire: unknown): unknown {
  if (typeof wire === "bigint") return asNumber(wire);
  if (isList(wire)) return wire.map(withNumbers);
  if (!isDictionary(wire) || !isPlain(wire)) return wire;
  return Object.fromEntries(Object.entries(wire).map(([key, item]) => [key, withNumbers(item)]));
}

/** Whether a union reads a wire value as this value, even once text has made its bigints numbers. */
const readsBack = (node: Node, wire: unknown, value: unknown, writer: Writer): boolean =>
  writer.readsBack(node, writer.hasBigints ? withNumbers(wire) : wire, value);

/** Whether an option that failed has a field for a key of the value which another left out. */
function missesKeyOf(
  failed: Attempt,
  { option, wire }: Attempt,
  value: unknown,
  writer: Writer,
): boolean {
  const kept = call(option, wire, writer.newRun());
  if (!failed.flaws.length || !isDictionary(value) || !isDictionary(kept)) return false;
  return !!fieldsOf(failed.option.kind)?.some(
    ({ key }) => readKey(value, key) !== undefined && readKey(kept, key) === undefined,
  );
}

/** Whether the union reads a wire value as the option that wrote it does. */
function isReadAsWritten(node: Node, { option, wire }: Attempt, writer: Writer): boolean {
  return readsBack(node, wire, call(option, wire, writer.newRun()), writer);
}

function writeUntagged(
  node: Node,
  kind: UnionKind,
  options: readonly Node[],
  value: unknown,
  write: (option: Node) => unknown,
  writer: Writer,
): unknown {
  const attempts: Attempt[] = [];
  for (const isSecondTry of [false, true]) {
    for (const option of options) {
      const attempt = writer.attempt(() => write(option), isSecondTry);
      const isExact =
        !attempt.flaws.length &&
        (writer.editor?.knows(value) || readsBack(node, attempt.wire, value, writer));
      if (isExact) return attempt.wire;
      attempts.push({ ...attempt, option });
    }
    if (attempts.every(({ flaws }) => flaws.length)) break;
  }
  // An option with no way back may be the value's own, and another would drop its keys.
  const blocked = attempts.find(
    ({ flaws }) => flaws.length && flaws.every((flaw) => flaw.isDeadEnd),
  );
  if (blocked) return refuseAll(kind, [blocked], value, writer);
  // A value may hold keys that no option declares, and an inverse may be off by a rounding.
  const written = attempts.filter(({ flaws }) => !flaws.length);
  const sizes = written.map(({ option, wire }) => sizeOf(call(option, wire, writer.newRun())));
  const fullest = written.find(
    (attempt, at) => sizes[at] === Math.max(...sizes) && isReadAsWritten(node, attempt, writer),
  );
  // Why the option that read a value cannot write it says more than why the others cannot.
  const isOwnFault = !written.length && writer.editor?.knows(value);
  if (!fullest) return refuseAll(kind, isOwnFault ? attempts.slice(0, 1) : attempts, value, writer);
  const owners = attempts.filter((attempt) => missesKeyOf(attempt, fullest, value, writer));
  return owners.length ? refuseAll(kind, owners, value, writer) : fullest.wire;
}

/** Writes with the option that the value's tag names, or else with the first that reads back. */
export function writeUnion(
  node: Node,
  kind: UnionKind,
  value: unknown,
  old: unknown,
  writer: Writer,
): unknown {
  const { open } = kind;
  if (open && isDictionary(value) && readKey(value, open.key) === UNKNOWN) {
    const raw = readKey(value, "raw");
    if (writer.readsBack(node, raw, { [open.key]: UNKNOWN, raw })) return raw;
    return writer.report("type", "expected the object of an unknown tag", raw, "raw");
  }
  const tag = kind.tag();
  const options =
    (tag && isDictionary(value) && tag.exact.get(readKey(value, tag.field.key))) || kind.options;
  const own = writer.editor?.optionOf(kind, value, old, writer);
  const isKnown = writer.editor?.knows(value);
  const write = (option: Node): unknown =>
    writer.write(option, value, isKnown || option === own ? old : undefined);
  const [only, rival] = options;
  if (only && !rival) return write(only);
  const ownFirst = [...options].sort((a, b) => +(b === own) - +(a === own));
  return writeUntagged(node, kind, ownFirst, value, write, writer);
}

/** Writes an object with each part, and then the keys that none of them names. */
export function writeIntersection(
  node: Node,
  { parts }: IntersectionKind,
  value: unknown,
  writer: Writer,
): unknown {
  const outer = writer.sharing;
  const isNested = !!outer && outer.value === value;
  const sharing: Sharing = isNested ? outer : { value, taken: new Set(), others: "strip" };
  const before = writer.flaws.length;
  writer.sharing = sharing;
  const named = parts.filter((part) => !passesAllOn(part));
  const wires = (named.length ? named : parts).map((part) => writer.write(part, value));
  writer.sharing = outer;
  if (writer.flaws.length > before) return undefined;

  const wire = wires.reduce((all, next) => (all === FAIL ? FAIL : join(all, next)));
  if (wire === FAIL) {
    return (
      wires.find((each) => writer.readsBack(node, each, value)) ??
      writer.report("ambiguous", "the parts of the intersection write this differently", value)
    );
  }
  if (isNested || !named.length || !isDictionary(value) || !isDictionary(wire)) return wire;
  if (named.length < parts.length) sharing.others = nodeOf(unknown());
  writeOthers(sharing, value, wire, () => true, writer);
  return wire;
}
