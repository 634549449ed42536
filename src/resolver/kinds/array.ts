import { indexKeys, split } from "../../base/convert/list.js";
import { isFault } from "../../base/core/issue.js";
import { lengthOf, readItem, readKey } from "../../base/core/keys.js";
import { isList, isObject } from "../../base/core/values.js";
import { DROPPED, visit } from "../engine/interpreter/interpret.js";
import { hasTypeOf, nodeOf } from "../engine/node/node.js";
import type { ArrayKind, Node } from "../engine/node/structure.js";
import { FAIL, isFail } from "../engine/run/fail.js";
import type { Run } from "../engine/run/run.js";
import { readerOf } from "../engine/tiers.js";
import { define, type Resolver } from "../resolver.js";
import type { AnyResolver, Infer, InferInput } from "../types.js";
import {
  close,
  decoded,
  inOrder,
  meansNoItems,
  open,
  refuseContainer,
} from "./helpers/containers.js";
import { isBrokenList, readLone } from "./helpers/lone.js";

/** The options of `array`. */
export interface ArrayOptions {
  /** Drops each item that needed a stand-in or failed a constraint, instead of mending it. */
  readonly dropInvalid?: boolean;
  /** Also takes text such as `"a, b"`, split at this mark and trimmed. */
  readonly delimiter?: string;
}

/** A resolver for an array of one kind of item. */
export interface ArrayResolver<Item extends AnyResolver, In = InferInput<Item>[]> extends Resolver<
  Infer<Item>[],
  In
> {
  readonly item: Item;
  readonly dropInvalid: boolean;
  readonly delimiter: string | undefined;
}

function arrayKind(resolver: AnyResolver, options: ArrayOptions = {}): ArrayKind {
  const item = nodeOf(resolver, "array");
  const { dropInvalid = false, delimiter } = options;
  if (delimiter === "") throw new TypeError("array: the delimiter must not be empty");
  const manner = { find: readerOf, drops: dropInvalid };

  /** Reads an array or, given `keys`, those keys of an object. */
  function read(value: unknown, run: Run, node: Node, keys?: readonly string[]): unknown {
    const length = keys ? keys.length : lengthOf(value);
    if (length < 0) return readOther(value, run, node);
    const list = value as object;
    if (!open(node, list, run)) return FAIL;
    const result: unknown[] = [];
    let isWhole = true;
    for (let index = 0; index < length; index++) {
      const key = keys?.[index] ?? index;
      const raw = keys ? readKey(list, key) : readItem(list as unknown[], index);
      const member = visit(item, raw, list, key, run, manner);
      run.put(result, result.length, member);
      if (isFail(member)) isWhole = false;
      else if (!dropInvalid || member !== DROPPED) result.push(member);
    }
    close(node, run);
    return isWhole ? result : FAIL;
  }

  function readOther(value: unknown, run: Run, node: Node): unknown {
    if (meansNoItems(value, "array", run)) return [];
    const content = decoded(value, run);
    const keys = indexKeys(content);
    if (keys || isList(content)) {
      run.convert("array", value);
      if (keys) run.taken?.reshape(content);
      return read(content, run, node, keys && inOrder(content as object, keys, run));
    }
    const parts = delimiter && typeof value === "string" ? split(value, delimiter) : undefined;
    const isOneItem = run.context.formValues?.has(value) && (parts?.length ?? 1) === 1;
    const isTooLong = isFault(content) && content.code === "limit";
    if (isTooLong || (!isOneItem && (value === "null" || isBrokenList(value, content)))) {
      return refuseContainer("array", value, content, run);
    }
    const splits = parts && (isFault(content) || !isObject(content));
    return splits ? read(parts, run, node) : readLone(kind, value, content, run);
  }

  const kind: ArrayKind = {
    name: "array",
    expected: "array",
    item,
    dropInvalid,
    delimiter,
    properties: { item: resolver, dropInvalid, delimiter },
    children: dropInvalid ? [] : [{ node: item, key: "*" }],
    recursive: item.recursive,
    alwaysDefined: true,
    takesLoneItem: true,
    mayReadList: true,
    read,
    blank: () => [],
    holds: (value) => isList(value) && value.every((member) => hasTypeOf(item, member)),
  };
  return kind;
}

/**
 * An array, whose bad items are mended in place. JSON text of an array, an object with indexes for
 * keys, and one lone item are converted.
 */
export function array<Item extends AnyResolver>(
  item: Item,
  options: ArrayOptions & { readonly delimiter: string },
): ArrayResolver<Item, InferInput<Item>[] | string>;
/**
 * An array, whose bad items are mended in place. JSON text of an array, an object with indexes for
 * keys, and one lone item are converted.
 */
export function array<Item extends AnyResolver>(
  item: Item,
  options?: ArrayOptions,
): ArrayResolver<Item>;
export function array(item: AnyResolver, options?: ArrayOptions): AnyResolver {
  return define(arrayKind(item, options));
}
