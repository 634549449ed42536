import { isNothing } from "../../../base/convert/nothing.js";
import { isSingleton } from "../../../base/convert/singleton.js";
import { readItem } from "../../../base/core/keys.js";
import { quote } from "../../../base/core/text.js";
import { hasNamedKeys } from "../../../base/core/values.js";
import { readOnlyItem } from "../../engine/interpreter/interpret.js";
import { nodeOf } from "../../engine/node/node.js";
import { standIn } from "../../engine/node/stand-in.js";
import type { Node, Reader, Tag } from "../../engine/node/structure.js";
import { FAIL } from "../../engine/run/fail.js";
import type { Run } from "../../engine/run/run.js";
import { literal } from "../enum.js";
import { object } from "../object.js";
import { unknown } from "../unknown.js";
import { toDictionary } from "./containers.js";
import { optionsFor, tagIn } from "./tag.js";

/** The tag's value in the result for one that no option has. */
export const UNKNOWN = "unknown";

/** The node of `{ type: "unknown", raw }`. */
export const unknownMember = (key: string): Node =>
  nodeOf(object({ [key]: literal(UNKNOWN), raw: unknown() }));

/** Throws unless the options have the tag that an open union names. */
export function checkOpen(key: unknown, tag: Tag | undefined): asserts tag is Tag {
  const refuse = (cause: string): never => {
    throw new TypeError(`union: ${cause}`);
  };
  if (typeof key !== "string" || key === "raw") {
    refuse('open must name the tag, and that cannot be "raw"');
  }
  if (!tag) {
    refuse(
      `every object needs a required literal or enum field ${quote(String(key))}, and keys: "loose" belongs on the union`,
    );
  }
  if (tag?.exact.has(UNKNOWN)) refuse(`an open union keeps the tag "${UNKNOWN}" for itself`);
}

const isTagValue = (value: unknown): boolean =>
  typeof value === "string" ? !isNothing(value) : Number.isFinite(value);

/** Whether a stand-in is the kind's to choose, since no modifier gives one. */
const choosesStandIn = ({ nullable, optional, fallback }: Node): boolean =>
  !(nullable || optional || fallback);

/** Reads for an open union. `readKnown` is what a closed one would do. */
export function readOpen(
  key: string,
  tag: Tag,
  readKnown: Reader,
  value: unknown,
  run: Run,
  node: Node,
): unknown {
  if (isSingleton(value, run.dialect)) return readOnlyItem(node, value, run);
  const conversion = run.fork();
  const input = hasNamedKeys(value) ? value : toDictionary(value, conversion);
  if (input === FAIL || (input !== value && tag.hasOthers)) return readKnown(value, run, node);

  const { value: found, path } = tagIn(tag, input, run);
  const given = isSingleton(found, run.dialect) ? readItem(found, 0) : found;
  const [option] = optionsFor(tag, given, run) ?? [];
  const member = { [key]: UNKNOWN, raw: input };
  if (!option && isTagValue(given)) {
    run.absorb(conversion);
    run.note("unknown_member", given, path);
    return member;
  }
  const result = readKnown(value, run, node);
  if (result !== FAIL || !choosesStandIn(node)) return result;
  return option ? standIn(option, run) : member;
}
