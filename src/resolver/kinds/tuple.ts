import { indexKeys } from "../../base/convert/list.js";
import { lengthOf, readItem, readKey } from "../../base/core/keys.js";
import { isList } from "../../base/core/values.js";
import { visit } from "../engine/interpreter/interpret.js";
import { hasTypeOf, nodeOf } from "../engine/node/node.js";
import { standIn } from "../engine/node/stand-in.js";
import type { Node } from "../engine/node/structure.js";
import { FAIL } from "../engine/run/fail.js";
import type { Run } from "../engine/run/run.js";
import { define, type Resolver } from "../resolver.js";
import type { AnyResolver } from "../types.js";
import { close, decoded, open, refuseContainer } from "./helpers/containers.js";

type Side = "input" | "output";

/** Makes optional the items at the end that may be undefined. */
type WithTail<T extends unknown[], Tail extends unknown[] = []> = T extends [
  ...infer Start,
  infer Last,
]
  ? undefined extends Last
    ? WithTail<Start, [Last?, ...Tail]>
    : [...T, ...Tail]
  : [...T, ...Tail];

type TupleOf<Items extends readonly AnyResolver[], Rest, S extends Side> = WithTail<
  { -readonly [K in keyof Items]: Items[K]["~types"][S] },
  Rest extends AnyResolver ? Rest["~types"][S][] : []
>;

/** A resolver for an array whose positions each have their own kind. */
export interface TupleResolver<
  Items extends readonly AnyResolver[],
  Rest extends AnyResolver | undefined = undefined,
> extends Resolver<TupleOf<Items, Rest, "output">, TupleOf<Items, Rest, "input">> {
  readonly items: Items;
  readonly rest: Rest;
}

/** Leaves out the undefined items at the end that the input did not have. */
function trim(result: unknown[], length: number): unknown {
  while (result.length > length && result.at(-1) === undefined) result.pop();
  return result.includes(FAIL) ? FAIL : result;
}

/**
 * An array whose positions each have their own resolver. Optional items at the end may be absent.
 * Further items are resolved by `rest`, or else reported and dropped.
 */
export function tuple<
  const Items extends readonly AnyResolver[],
  Rest extends AnyResolver | undefined = undefined,
>(resolvers: Items, rest?: Rest): TupleResolver<Items, Rest> {
  const items = resolvers.map((item, index) => nodeOf(item, `tuple[${index}]`));
  const tail = rest && nodeOf(rest, "tuple");

  /** The key of a position in an object, whose keys beyond the declared items are `further`. */
  const keyAt = (index: number, further: string[]): string =>
    index < items.length ? `${index}` : (further[index - items.length] as string);

  function read(value: unknown, run: Run, node: Node): unknown {
    const list = decoded(value, run);
    // An object's indexes are positions here, so a gap is a missing item.
    const keys = indexKeys(list);
    if (!keys && !isList(list)) return refuseContainer("array", value, list, run);
    if (keys || list !== value) run.convert("array", value);
    if (keys) run.taken?.reshape(list);
    if (!open(node, list as object, run)) return FAIL;
    const further = keys?.filter((key) => +key >= items.length);
    const length = further ? items.length + further.length : Math.max(lengthOf(list), items.length);
    const result: unknown[] = [];
    for (let index = 0; index < length; index++) {
      const key = further ? keyAt(index, further) : index;
      const raw = further ? readKey(list as object, key) : readItem(list as unknown[], index);
      const item = items.at(index) ?? tail;
      if (item) {
        result.push(visit(item, raw, list, key, run));
        run.put(result, index, result[index]);
      } else {
        run.discard(key, "unknown_key", `more than the ${items.length} items expected`, raw);
      }
    }
    close(node, run);
    return trim(result, keys?.length ?? lengthOf(list));
  }

  return define({
    name: "tuple",
    expected: "array",
    mayReadList: true,
    items,
    rest: tail,
    alwaysDefined: true,
    properties: { items: Object.freeze([...resolvers]), rest },
    children: [
      ...items.map((node, key) => ({ node, key })),
      ...(tail ? [{ node: tail, key: "*" }] : []),
    ],
    read,
    holds: (value) =>
      isList(value) &&
      items.every((item, index) => hasTypeOf(item, value[index])) &&
      value.slice(items.length).every((member) => !!tail && hasTypeOf(tail, member)),
    blank: () =>
      trim(
        items.map((item) => standIn(item)),
        0,
      ),
  });
}
