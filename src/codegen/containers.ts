import { UNREADABLE } from "../core/keys.js";
import { isDictionary } from "../core/values.js";
import type { Node } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import type { Site } from "./site.js";

/** `isDictionary` in code, with the usual case in line. It may throw. */
export const dictionaryTest = ({ value, bind }: Site): string =>
  `typeof ${value}==="object"&&${value}!==null&&(${value}.constructor===Object?!Array.isArray(${value}):${bind(isDictionary)}(${value}))`;

/** `readKey` in code. The optimiser folds the `in` away while nobody adds to `Object.prototype`. */
export const readCode = (holder: string, key: string): string =>
  `${key} in Object.prototype&&!Object.hasOwn(${holder},${key})?undefined:${holder}[${key}]`;

/** `readItem` in code. */
export const itemCode = ({ value }: Site, index: string | number): string =>
  `[][${index}]!==undefined&&!Object.hasOwn(${value},${index})?undefined:${value}[${index}]`;

interface Container {
  /** Variables for `test` and `reads` to fill. */
  readonly variables: readonly string[];
  /** A condition that holds if the value is the right container. It may throw. */
  readonly test: string;
  /** Statements that read from the value. They may throw. */
  readonly reads?: string;
  /** Resolves the children. */
  readonly body: string;
  /** A condition that holds when a child was left without a value. */
  readonly failed?: string;
  /** Assigns the result. */
  readonly build: string;
}

/**
 * The frame of every container's code. All reads come first, so a throw repeats no callback. It
 * jumps to the miss and sets no flag, so the optimiser keeps what it knows about each value.
 */
export function emitContainer(
  site: Site,
  { variables, test, reads = "", body, failed, build }: Container,
): string {
  const { node } = site;
  const [done, missed] = [site.name(), site.name()];
  const inside = node.recursive
    ? `if(!${site.run}.trail.enter(${site.value}))break ${missed};${body}r.trail.leave();`
    : body;
  return (
    `${done}:{${missed}:{let ${["_", ...variables].join()};` +
    `try{if(!(${test}))break ${missed};${reads}}catch{break ${missed}}${inside}` +
    `${failed ? `if(${failed}){${site.fail}}else` : ""}{${site.build ? build : ""}${site.fit}}` +
    `break ${done}}${site.miss}}`
  );
}

/** The body of a collection's loop, with the names that it uses. */
interface Member {
  /** Reads and resolves the member, and leaves it in `each`. */
  readonly code: string;
  readonly each: string;
  /** For `emitContainer`: the variables to declare, and the condition for a member without a value. */
  readonly variables: readonly string[];
  readonly failed: string | undefined;
}

/** One member of a collection: `read` is its expression, and `key` the loop's variable. */
export function emitMember(site: Site, item: Node, key: string, read: string): Member {
  const [each, broken] = [site.name(), site.name()];
  const code =
    `let ${each};try{${each}=${read}}catch{${each}=${site.bind(UNREADABLE)}}` +
    site.child(item, each, { variable: key }) +
    (item.fragile ? `${broken}||=${each}===${site.bind(FAIL)};` : "");
  return { code, each, variables: [broken], failed: item.fragile ? broken : undefined };
}
