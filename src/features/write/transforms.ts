import type { Dialect } from "../../base/convert/dialect.js";
import { once } from "../../base/core/once.js";
import { limit, settings } from "../../base/core/settings.js";
import { isObject } from "../../base/core/values.js";
import { thrown } from "../../base/issues/open-issue.js";
import type { Node, PipeKind, TransformKind } from "../../resolver/engine/node/structure.js";
import { FAIL } from "../../resolver/engine/run/fail.js";
import type { Flaw, Writer } from "./writer.js";

/** What a `map`'s inverse makes of a value; `FAIL`, with a flaw, if there is none or it throws. */
export function invert({ inverse }: TransformKind, value: unknown, writer: Writer): unknown {
  if (!inverse) {
    writer.deadEnd("map(fn)", "give it an inverse: map(fn, inverse)");
    return FAIL;
  }
  try {
    return inverse(value as never);
  } catch (error) {
    writer.add(thrown("the inverse of map", error, "kept"));
    return FAIL;
  }
}

export function writeMapped(
  kind: TransformKind,
  value: unknown,
  old: unknown,
  writer: Writer,
): unknown {
  const first = invert(kind, value, writer);
  return first === FAIL ? undefined : writer.write(kind.inner(), first, old);
}

/** The second resolver's wire value must be a result of the first, which may take another form of it. */
export function writePipe(
  node: Node,
  { inner, next, dialectOfNext }: PipeKind,
  value: unknown,
  old: unknown,
  writer: Writer,
): unknown {
  const { dialect } = writer;
  const before = writer.flaws.length;
  writer.dialect = dialectOfNext(dialect);
  const { takesAll, name } = inner().kind;
  const passedOld = takesAll ?? (name === "string" && typeof old === "string");
  const middle = writer.write(next, value, passedOld ? old : undefined);
  writer.dialect = dialect;
  if (writer.flaws.length > before) return undefined;
  const direct = writer.attempt(() => writer.write(inner(), middle, old));
  if (!direct.flaws.length) return direct.wire;

  const second = writer.attempt(() => writer.write(next, value), true).wire;
  for (const form of [second, value, isObject(middle) ? writer.toText(middle) : String(middle)]) {
    const { wire, flaws } = writer.attempt(() => writer.write(inner(), form, old));
    if (!flaws.length && writer.readsBack(node, wire, value)) return wire;
  }
  for (const flaw of direct.flaws) writer.flaws.push(flaw);
  return undefined;
}

export function writeJSON(inner: Node, value: unknown, old: unknown, writer: Writer): unknown {
  const before = writer.flaws.length;
  const wire = writer.write(inner, value, old);
  if (wire === undefined && writer.flaws.length === before) writer.checkGap(inner, value);
  return writer.flaws.length > before ? undefined : writer.toText(wire);
}

interface Written {
  readonly target: Node;
  readonly dialect: Dialect | undefined;
  readonly isSecondTry: boolean;
  /** Undefined while it is being written. The flaws' paths start at the value. */
  outcome?: { readonly wire: unknown; readonly flaws: readonly Flaw[] };
}

// A shared object's flaws would otherwise double at each level.
const MAX_REPLAYED = 8;

const memories = /* @__PURE__ */ once<Writer, { depth: number; byValue: Map<unknown, Written[]> }>(
  () => ({ depth: 0, byValue: new Map() }),
);

/** Writes through a recursion: each object once, however many options or places ask for it. */
export function writeLazy(target: Node, value: unknown, old: unknown, writer: Writer): unknown {
  const memory = memories(writer);
  const { dialect, isSecondTry, path, flaws } = writer;
  const all = memory.byValue.get(value) ?? [];
  const known = all.find(
    (each) =>
      each.target === target && each.dialect === dialect && each.isSecondTry === isSecondTry,
  );
  if (known && !known.outcome) {
    return writer.report("limit", "the value refers back to itself here (a cycle)", undefined);
  }
  if (known?.outcome) {
    for (const flaw of known.outcome.flaws) writer.add(flaw);
    return known.outcome.wire;
  }
  if (memory.depth >= settings.maxDepth) {
    return writer.report("limit", `nested deeper than ${limit("maxDepth")}`, value);
  }

  const written: Written = { target, dialect, isSecondTry };
  memory.byValue.set(value, [...all, written]);
  const before = flaws.length;
  memory.depth++;
  const wire = writer.write(target, value, old);
  memory.depth--;
  const found = flaws.slice(before, before + MAX_REPLAYED);
  written.outcome = {
    wire,
    flaws: found.map((flaw) => ({ ...flaw, path: flaw.path.slice(path.length) })),
  };
  if (!isObject(value)) memory.byValue.set(value, all);
  return wire;
}
