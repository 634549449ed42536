// Under `decimal: ","`, the text "1.234" is a thousand times more if the API wrote it than if we did.
// This tells the two apart in a result that a `pipe` will read again.
import type { Dialect } from "../base/convert/dialect.js";
import { Digits } from "../base/core/digits.js";
import { keysOf, readKey, safely } from "../base/core/keys.js";
import { once } from "../base/core/once.js";
import { isObject } from "../base/core/values.js";
import { has } from "./engine/node/node.js";
import type { Kind, Node } from "./engine/node/structure.js";
import type { Observer } from "./engine/run/observer.js";
import type { Run } from "./engine/run/run.js";
import { call } from "./engine/tiers.js";

/** The kinds that give a node's result its single values. */
export const leavesOf = /* @__PURE__ */ once((root: Node): Kind[] => {
  const leaves: Kind[] = [];
  // A set's iterator also yields what is added while it runs.
  const nodes = new Set([root]);
  for (const { kind } of nodes) {
    const inner = has(kind, "next") ? kind.next : has(kind, "item") ? kind.item : undefined;
    const only = inner ?? (kind.defers ? safely(() => kind.inner?.()) : undefined);
    const children = only ? [only] : kind.children?.map(({ node }) => node);
    if (!children || has(kind, "choose")) leaves.push(kind);
    for (const child of children ?? []) nodes.add(child);
  }
  return leaves;
});

const isNumeric = ({ readsBy, name }: Kind): boolean =>
  readsBy === "decimal" || name === "duration";

/** Whether a kind may give text just as the API spelt it. */
const passesText = (kind: Kind): boolean =>
  has(kind, "members")
    ? kind.isOpen || kind.members.some((member) => /\d[.,]\d/.test(`${member}`))
    : !!(kind.takesAll ?? kind.computes) || kind.name === "string";

/** Whether all the numerals in a node's result are ours. */
export const makesNumerals = (node: Node): boolean =>
  leavesOf(node).some(isNumeric) && !leavesOf(node).some(passesText);

/** Whether it may hold both sorts. `string()` is enough for that, since it spells a number. */
export const isMixed = (node: Node, dialect: Dialect | undefined): boolean =>
  dialect?.decimal === "," &&
  leavesOf(node).some((kind) => isNumeric(kind) || kind.name === "string") &&
  leavesOf(node).some(passesText);

/** Each string inside a value, with its place. */
function* textsIn(root: unknown): Generator<[text: string, holder: object, key: string]> {
  const holders = new Set([root].filter(isObject));
  for (const holder of holders) {
    for (const key of keysOf(holder) ?? []) {
      const item = readKey(holder, key);
      if (typeof item === "string") yield [item, holder, key];
      else if (isObject(item)) holders.add(item);
    }
  }
}

const WHOSE_POINT =
  "a map has moved a numeral that may have a decimal point or the API's mark for thousands; read it as a number before the map";

/** Finds our numerals by their text, where a callback has taken them from their places. */
function findMoved(own: Set<string>, input: unknown, result: unknown, run: Run): unknown {
  const digits = run.context.digits as Digits;
  const theirs = new Set(Array.from(textsIn([input]), ([text]) => text));
  const encoded = [...theirs].filter((text) => text.includes('"'));
  const box = [result];
  for (const [text, holder, key] of textsIn(box)) {
    if (!own.has(text) || digits.moveTo(holder, key).of(text)) continue;
    if (theirs.has(text) || encoded.some((json) => json.includes(`"${text}`))) {
      return run.report("ambiguous", WHOSE_POINT, "defaulted", text);
    }
    digits.keepLost(holder, key, text);
  }
  digits.moveTo(box, 0);
  return result;
}

/** Reads a value, and keeps each numeral that a kind has made as the exact digits of its place. */
export function readKeepingNumerals(first: Node, value: unknown, run: Run): unknown {
  const context = run.ownContext();
  const outer = context.observer;
  const own = new Set<string>();
  const callbacks = new Set<Node>();
  context.digits ??= new Digits();
  const finder: Observer<Run, Node> = {
    needs: "everything",
    sawRead(node, input, result, ...rest) {
      const isNumeral = typeof result === "string" && /^-?\d+\.\d+$/.test(result);
      if (isNumeral && (typeof input === "number" || makesNumerals(node))) {
        own.add(result);
        context.digits?.keepAtHand(result);
      }
      if (node.kind.computes && (isObject(input) || isObject(result))) callbacks.add(node);
      return outer ? outer.sawRead(node, input, result, ...rest) : result;
    },
  };
  // The run's own observer is still told all the rest.
  context.observer = Object.setPrototypeOf(finder, outer ?? null) as Observer<Run>;
  try {
    const result = call(first, value, run);
    return own.size && callbacks.size ? findMoved(own, value, result, run) : result;
  } finally {
    context.observer = outer;
  }
}
