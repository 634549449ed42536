// What a node's modifiers and the dialect make of a value before its kind sees it. The interpreter
// acts on this, generated code asks it about null and undefined, and the writer about what it wrote.
import type { Dialect } from "../../../base/convert/dialect.js";
import { isDeclaredEmpty } from "../../../base/convert/empty.js";
import { isNothing } from "../../../base/convert/nothing.js";
import { isSingleton } from "../../../base/convert/singleton.js";
import { readItem } from "../../../base/core/keys.js";
import type { Node } from "./structure.js";

export type Approach =
  /** A null or an undefined that is allowed. */
  | "as it is"
  /** An optional value that is absent, and has a default. */
  | "default"
  /** A value that the dialect declares empty, where null or undefined is allowed. */
  | "nothing"
  /** A declared `false`, which a kind of booleans keeps. */
  | "nothing unless it fits"
  /** Blank text and its like, which a kind may have a use for. */
  | "nothing unless it is read"
  /** A list of one that stands for its item. */
  | "its item"
  | "by its kind";

/** Whether a list of one would stand for its item. */
export const opensSingletons = ({ kind }: Node, dialect: Dialect | undefined): boolean =>
  !!dialect?.singletons && !kind.mayReadList;

const isEmptyTo = ({ kind }: Node, value: unknown, dialect: Dialect | undefined): boolean =>
  !!dialect?.empty && (isDeclaredEmpty(value, dialect) || !!kind.spellsEmpty?.(value, dialect));

/** The dialect must have the node's own merged into it. */
export function approachOf(node: Node, value: unknown, dialect?: Dialect): Approach {
  if (value === null && node.nullable) return "as it is";
  if (value === undefined && node.optional) return node.fallback ? "default" : "as it is";
  if (node.allowsNothing && isEmptyTo(node, value, dialect)) {
    return typeof value === "boolean" ? "nothing unless it fits" : "nothing";
  }
  const isBoxed = isSingleton(value, dialect);
  if (isBoxed && opensSingletons(node, dialect)) return "its item";
  if (!node.allowsNothing) return "by its kind";

  const content = isBoxed ? readItem(value, 0) : value;
  const mayBeNothing =
    isNothing(content) ||
    (node.kind.decodes && content === "null") ||
    (isBoxed && isEmptyTo(node, content, dialect));
  return mayBeNothing ? "nothing unless it is read" : "by its kind";
}

/** Whether a value is a null or an undefined that a node lets pass, in every dialect. */
export const passes = (node: Node, value: unknown): boolean =>
  (value === null || value === undefined) && approachOf(node, value) === "as it is";
