import { mergeDialects } from "../../base/convert/dialect.js";
import { quote } from "../../base/core/text.js";
import { fieldsOf, has, nodeOf, outcomesOf } from "../engine/node/node.js";
import type { Kind, Node } from "../engine/node/structure.js";
import { modify, type Resolver, type ResolverOf, resolverFor } from "../resolver.js";
import type { AnyResolver, Infer } from "../types.js";
import { union } from "./union.js";

/**
 * The resolver of an object's field, in the object's dialect. On a union, the union of that field in
 * every option.
 *
 * @example const EventType = field(Event, "type");
 */
export function field<R extends AnyResolver, K extends keyof NonNullable<Infer<R>> & string>(
  resolver: R,
  key: K,
): ResolverOf<NonNullable<Infer<R>>[K], unknown> {
  return fieldIn(nodeOf(resolver, "field"), key) as Resolver<NonNullable<Infer<R>>[K]>;
}

function fieldIn({ kind, dialect }: Node, key: string): Resolver {
  const found = fieldOfKind(kind, key);
  return modify(found, { dialect: mergeDialects(dialect, nodeOf(found).dialect) });
}

function fieldOfKind(kind: Kind, key: string): Resolver {
  if (has(kind, "options")) return union(outcomesOf(kind).map((option) => fieldIn(option, key)));
  if (kind.defers && kind.inner) return fieldIn(kind.inner(), key);
  const found = fieldsOf(kind)?.find((own) => own.key === key);
  if (!found) throw new TypeError(`field: ${kind.name} has no field ${quote(key)}`);
  return resolverFor(found.node);
}
