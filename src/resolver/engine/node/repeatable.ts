import { once } from "../../../base/core/once.js";
import { has } from "./node.js";
import type { Check, Kind, Node } from "./structure.js";

/** The mark of a stock rule. It is false if the rule calls one of the user's. */
export interface Stock {
  readonly "~stock"?: boolean;
}

/** True if one of our functions made a test, so that any text which it returns is a message. */
export const isRule = (test: unknown): boolean => (test as Stock)["~stock"] !== undefined;

export const isStock = (test: unknown): boolean => !!(test as Stock)["~stock"];

const isOurs = ({ test, repair }: Check): boolean => isStock(test) && !repair;

/** Every node beneath a kind. `children` leaves out those that need no stand-in. */
export function nodesIn(kind: Kind): Node[] {
  const nodes = kind.children?.map(({ node }) => node) ?? [];
  if (has(kind, "item")) nodes.push(kind.item);
  if (has(kind, "keys") && kind.keys) nodes.push(kind.keys);
  return nodes;
}

/** Whether neither a node's modifiers nor its kind itself run code of the user's. */
export const runsNoCallback = ({ kind, fallback, checks = [] }: Node): boolean =>
  !kind.computes && (!fallback || !!fallback.isConstant) && checks.every(isOurs);

/** Whether nobody can tell how often a node reads a value. */
export const isRepeatable: (node: Node) => boolean = /* @__PURE__ */ once(
  (node: Node) =>
    !node.mayLackBlank &&
    !node.recursive &&
    runsNoCallback(node) &&
    nodesIn(node.kind).every(isRepeatable),
);
