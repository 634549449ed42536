import { keysOf, readKey } from "../../../base/core/keys.js";
import { isDictionary } from "../../../base/core/values.js";
import type { AnyResolver, Infer } from "../../../resolver/types.js";
import { isSame } from "../same.js";
import type { Copies } from "./copies.js";
import { type Change, handOut, rewrite } from "./edit.js";

/** The merge patch between two objects. */
function difference(old: object, wire: object, copies: Copies): object {
  const changed = {};
  for (const key of new Set([...(keysOf(old) ?? []), ...Object.keys(wire)])) {
    const [was, item] = [readKey(old, key), readKey(wire, key)];
    // A client's stand-in is not what the server has, so to assign it its own value is a change.
    const isAssigned = copies.countStandIns(old, key) > copies.countStandIns(wire, key);
    if (isSame(was, item) && !isAssigned) continue;
    const areObjects = isDictionary(was) && isDictionary(item);
    copies.put(
      changed,
      key,
      areObjects ? difference(was, item, copies) : (copies.get(wire, key) ?? null),
    );
  }
  return changed;
}

/**
 * As `edit`, but gives only what changed, as a JSON Merge Patch (RFC 7396) in the wire's keys and
 * forms. A key that was removed is null, and a list that was changed is there whole.
 *
 * @example patch(Product, response, (product) => { product.onSale = true; }) // { on_sale: "1" }
 */
export function patch<R extends AnyResolver>(
  resolver: R,
  input: unknown,
  change: Change<Infer<R>>,
): unknown;
/** Takes a whole new value, such as a form's, and gives what differs from the one that was read. */
export function patch<R extends AnyResolver>(
  resolver: R,
  input: unknown,
  value: Infer<R> | Change<Infer<R>>,
): unknown;
// `Parameters<typeof patch>` goes by the last signature.
export function patch<R extends AnyResolver>(
  resolver: R,
  input: unknown,
  change: Change<Infer<R>>,
): unknown;
export function patch(resolver: AnyResolver, input: unknown, change: unknown): unknown {
  const { old, wire, copies } = rewrite("patch", resolver, input, change);
  if (!isDictionary(old) || !isDictionary(wire)) return handOut({ old, wire, copies });
  return handOut({ old: {}, wire: copies.publish(difference(old, wire, copies)), copies });
}
