import { quote } from "../core/text.js";
import { nodeOf } from "../node/node.js";
import { modify, type Resolver, resolverFor } from "../resolver/resolver.js";
import type { AnyResolver, Infer } from "../resolver/types.js";
import type { ObjectKind } from "./object-kind.js";
import { union } from "./union.js";

/**
 * The resolver of an object's field. On a union, the union of that field in every option.
 *
 * @example const EventType = field(Event, "type");
 */
export function field<R extends AnyResolver, K extends keyof NonNullable<Infer<R>> & string>(
  resolver: R,
  key: K,
): Resolver<NonNullable<Infer<R>>[K]> {
  const { kind } = nodeOf(resolver, "field");
  const within = (inner: Resolver): AnyResolver => field(inner, key as never);
  const found =
    kind.name === "union"
      ? union(kind.children?.map(({ node }) => within(resolverFor(node))) ?? [])
      : kind.name === "lazy" && kind.inner
        ? within(resolverFor(kind.inner()))
        : (kind as Partial<ObjectKind>).fields
            ?.filter((own) => own.key === key)
            .map(({ node }) => resolverFor(node))[0];
  if (!found) throw new TypeError(`field: ${kind.name} has no field ${quote(key)}`);
  return modify(found, {});
}
