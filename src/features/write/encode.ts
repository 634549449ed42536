import { nodeOf } from "../../resolver/engine/node/node.js";
import type { AnyResolver, Infer, InferInput } from "../../resolver/types.js";
import { writeKind } from "./kinds.js";
import { Writer } from "./writer.js";

/**
 * A value in its wire form, as plain data for `stringifyJSON`. It throws a `ResolveError` for a value
 * that breaks the resolver, and a `TypeError` where the resolver has no way back. To change a record
 * that came from elsewhere, use `edit`.
 *
 * @example stringifyJSON(encode(User, { id: 7, seen: new Date() }))
 */
export function encode<R extends AnyResolver>(resolver: R, value: Infer<R>): InferInput<R> {
  const node = nodeOf(resolver, "encode");
  const writer = new Writer(writeKind);
  return writer.complete("encode", () => writer.write(node, value));
}
