import { READ_THREW } from "../../base/core/issue.js";
import { keysOf, readKey, writeKey } from "../../base/core/keys.js";
import { isDictionary } from "../../base/core/values.js";
import { attempt, DROPPED, visit } from "../engine/interpreter/interpret.js";
import { hasTypeOf, nodeOf } from "../engine/node/node.js";
import type { Node } from "../engine/node/structure.js";
import { FAIL } from "../engine/run/fail.js";
import type { Run } from "../engine/run/run.js";
import { readerOf } from "../engine/tiers.js";
import { define, type Resolver } from "../resolver.js";
import type { AnyResolver, Infer, InferInput } from "../types.js";
import { close, meansNoItems, open, toDictionary } from "./helpers/containers.js";

/** A resolver whose results can be keys. */
type KeyResolver = AnyResolver & { readonly "~types": { readonly output: string | number } };

/** A record that need not hold each key of a finite set. */
type Keyed<K extends string | number, V> = string extends K
  ? Record<K, V>
  : number extends K
    ? Record<K, V>
    : { [P in K]?: V };

/** A resolver for an object with any keys and one kind of value. */
export interface DictionaryResolver<
  Item extends AnyResolver,
  K extends string | number = string,
> extends Resolver<Keyed<K, Infer<Item>>, Record<string, InferInput<Item>>> {
  readonly item: Item;
  readonly keys: Resolver<K> | undefined;
  readonly dropInvalid: boolean;
}

/** A key as the result spells it, or `DROPPED`. */
function readName(keys: Node, key: string, drops: boolean, run: Run): string | typeof DROPPED {
  const mark = run.mark();
  const fork = run.fork();
  const name = attempt(keys, key, fork);
  const isKey = typeof name === "string" || typeof name === "number" || typeof name === "bigint";
  if (!isKey && !fork.hasIssues()) fork.refuse("a key", name ?? null);
  fork.reword((message) => `as a key, ${message}`);
  // JSON has only text for keys, so a number spelt as JavaScript spells it is no conversion.
  if (!isKey || fork.isExact || fork.hasFaults || `${name}` !== key) run.absorb(fork);
  const isDropped = !isKey || (drops && fork.isDamaged());
  if (isDropped) run.drop(mark);
  run.prefix(mark, key);
  return isDropped ? DROPPED : `${name}`;
}

/**
 * An object with any keys and one kind of value. `keys` resolves the keys, and an entry whose key
 * it cannot read is dropped; with an enum, not every member need be there.
 */
export function dictionary<Item extends AnyResolver, Keys extends KeyResolver = Resolver<string>>(
  resolver: Item,
  options: { readonly keys?: Keys; readonly dropInvalid?: boolean } = {},
): DictionaryResolver<Item, Infer<Keys>> {
  const item = nodeOf(resolver, "dictionary");
  const keys = options.keys && nodeOf(options.keys, "keys");
  const { dropInvalid = false } = options;
  const manner = { find: readerOf, drops: dropInvalid };

  function read(value: unknown, run: Run, node: Node): unknown {
    if (!isDictionary(value) && meansNoItems(value, "object", run)) return {};
    const input = toDictionary(value, run);
    if (input === FAIL) return FAIL;
    const own = keysOf(input);
    if (!own) return run.report("threw", READ_THREW, "defaulted");
    if (!open(node, input, run)) return FAIL;
    const result = {};
    let isWhole = true;
    for (const key of own) {
      const name = keys ? readName(keys, key, dropInvalid, run) : key;
      if (name === DROPPED) continue;
      const raw = readKey(input, key);
      if (keys && Object.hasOwn(result, name)) {
        run.discard(key, "ambiguous", "reads as the same key as an earlier one", raw);
        continue;
      }
      const member = visit(item, raw, input, key, run, manner);
      run.put(result, name, member);
      if (member === FAIL) isWhole = false;
      else if (member !== DROPPED) writeKey(result, name, member);
    }
    close(node, run);
    return isWhole ? result : FAIL;
  }

  return define({
    name: "dictionary",
    expected: "object",
    item,
    keys,
    dropInvalid,
    properties: { item: resolver, keys: options.keys, dropInvalid },
    children: dropInvalid ? [] : [{ node: item, key: "*" }],
    recursive: item.recursive,
    alwaysDefined: true,
    read,
    blank: () => ({}),
    holds: (value) =>
      isDictionary(value) && Object.values(value).every((member) => hasTypeOf(item, member)),
  });
}
