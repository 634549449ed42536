import { isIndex } from "../../base/core/keys.js";
import { isList, isObject, tagOf } from "../../base/core/values.js";
import type {
  ArrayKind,
  MapKind,
  Node,
  SetKind,
  TupleKind,
} from "../../resolver/engine/node/structure.js";
import type { Writer } from "./writer.js";

function writeItems(item: Node, items: readonly unknown[], writer: Writer): unknown[] {
  const wires: unknown[] = [];
  const before = writer.flaws.length;
  // As `writeAt`, with a stack frame less at each level of a recursion.
  for (let index = 0; index < items.length; index++) {
    writer.path.push(index);
    wires.push(writer.write(item, items[index]));
    writer.path.pop();
  }
  writer.checkGaps(wires, items, () => item, before);
  return wires;
}

/** Items as delimited text, where that reads back as the same; else as they are. */
function delimited(
  node: Node,
  delimiter: string | undefined,
  wires: unknown[],
  value: unknown,
  writer: Writer,
): unknown {
  if (!delimiter || wires.some(isObject)) return wires;
  const text = wires.join(delimiter);
  return writer.readsBack(node, text, value) ? text : wires;
}

export function writeArray(
  node: Node,
  { item, delimiter }: ArrayKind,
  value: unknown,
  writer: Writer,
): unknown {
  if (!isList(value)) return writer.refuse("array", value);
  return delimited(node, delimiter, writeItems(item, value, writer), value, writer);
}

export function writeTuple({ items, rest }: TupleKind, value: unknown, writer: Writer): unknown {
  if (!isList(value)) return writer.refuse("array", value);
  const before = writer.flaws.length;
  const wires = Array.from({ length: Math.max(value.length, items.length) }, (_, index) => {
    const item = items[index] ?? rest;
    if (item) return writer.writeAt(index, item, value[index]);
    return writer.report(
      "unknown_key",
      `more than the ${items.length} items expected`,
      value[index],
      index,
    );
  });
  while (wires.length && wires.at(-1) === undefined) wires.pop();
  writer.checkGaps(wires, value, (index) => items[index] ?? rest, before);
  return wires;
}

// Only a Set or a Map fits a strict resolver, and `stringifyJSON` writes either. A lenient one
// takes the form that JSON has.

export function writeSet(
  node: Node,
  { item, delimiter }: SetKind,
  value: unknown,
  writer: Writer,
): unknown {
  if (tagOf(value) !== "Set") return writer.refuse("Set", value);
  const wire = delimited(
    node,
    delimiter,
    writeItems(item, [...(value as Set<unknown>)], writer),
    value,
    writer,
  );
  return writer.dialect || !isList(wire) ? wire : new Set(wire);
}

export function writeMap({ keys, item }: MapKind, value: unknown, writer: Writer): unknown {
  if (tagOf(value) !== "Map") return writer.refuse("Map", value);
  const pairs = [...(value as Map<unknown, unknown>)].map(
    ([key, member], index): [unknown, unknown] => {
      const place = typeof key === "string" ? key : index;
      const before = writer.flaws.length;
      const [name, wire] = [writer.writeAt(place, keys, key), writer.writeAt(place, item, member)];
      if (wire === undefined && writer.flaws.length === before) {
        writer.checkGap(item, member, place);
      }
      return [name, wire];
    },
  );
  if (!writer.dialect) return new Map(pairs);
  // An object would put the keys that are indexes first, and lose those with nothing in them.
  const fitsObject = pairs.every(
    ([key, wire]) => typeof key === "string" && !isIndex(key) && wire !== undefined,
  );
  return fitsObject ? Object.fromEntries(pairs) : pairs;
}
