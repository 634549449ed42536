import { mergeDialects } from "../../convert/dialect.js";
import { isDeclaredEmpty } from "../../convert/empty.js";
import { isNothing } from "../../convert/nothing.js";
import type { Digits } from "../../core/digits.js";
import { type Key, keysOf } from "../../core/keys.js";
import { isObject, timeOf } from "../../core/values.js";
import { call } from "../../engine/tiers.js";
import { fieldsOf } from "../../node/node.js";
import type { Kind, Node } from "../../node/structure.js";
import type { Writer } from "../writer.js";
import { Changes } from "./changes.js";
import { Drafts } from "./drafts.js";
import { type Origin, Origins } from "./origins.js";

/** One place of the input, with what was read from it and what stands there now. */
export interface Place {
  readonly key: Key;
  readonly node: Node;
  readonly old: unknown;
  readonly before: unknown;
  readonly after: unknown;
  readonly isAssigned: boolean;
}

/** What `revise` gives for a place that stays as it came. */
export const AS_IT_CAME = Symbol();

/** All that one call of `edit` knows. */
export class Session {
  readonly changes = new Changes();
  readonly drafts: Drafts;
  readonly origins: Origins;
  /** The places where an inverse was called, whose result may be off by a rounding. */
  readonly inverted: (readonly Key[])[] = [];
  private revising: { readonly depth: number; readonly before: unknown } | undefined;

  constructor(spellings: Digits | undefined) {
    this.drafts = new Drafts(spellings);
    this.origins = new Origins(this.drafts, this.changes);
  }

  /** Whether any object resolver that read a value has a field of this key. */
  namesKey(value: object, key: string): boolean {
    const kinds = [...(this.origins.all.get(value)?.keys() ?? [])];
    return kinds.some((kind) => fieldsOf(kind)?.some((field) => field.key === key));
  }

  /** A place's new wire value, or `AS_IT_CAME`. */
  revise({ key, node, old, before, after, isAssigned }: Place, writer: Writer): unknown {
    const isIntact = this.changes.isIntact(before, after);
    if (isIntact && (!isAssigned || saysSo(node, old, writer))) return AS_IT_CAME;
    const isStandIn =
      isObject(after) &&
      after === before &&
      !this.origins.all.has(after) &&
      timeOf(after) === undefined;
    if (isStandIn && !isAssigned && holdsData(old, writer)) {
      return writer.report("type", HIDES_DATA, old, key);
    }
    const outer = this.revising;
    this.revising = { depth: writer.path.length + 1, before };
    const wire = writer.writeAt(key, node, after, old);
    this.revising = outer;
    return wire;
  }

  /** The origin of the list that stood at the place now being written, if this kind read it. */
  replaced(kind: Kind, writer: Writer): Origin | undefined {
    const { revising } = this;
    if (revising?.depth !== writer.path.length) return undefined;
    // Behind a map, it is the list that the map was given.
    const mapped = [...(this.origins.all.get(revising.before as object)?.values() ?? [])].map(
      ({ first }) => first,
    );
    return [revising.before, ...mapped].map((list) => this.origins.of(list, kind)).find(Boolean);
  }
}

const HIDES_DATA =
  "a change to this stand-in would destroy the data behind it; assign a whole new value instead";

/** Whether an input is a container with something in it, or text that may be one. */
function holdsData(old: unknown, { dialect }: Writer): boolean {
  if (isDeclaredEmpty(old, dialect)) return false;
  return isObject(old) ? !!keysOf(old)?.length : typeof old === "string" && /[,[{]/.test(old);
}

/** Whether the input itself gave a place's value, and no stand-in or default did. */
export function saysSo(node: Node, old: unknown, writer: Writer): boolean {
  const dialect = mergeDialects(writer.dialect, node.dialect);
  if (old === undefined) return false;
  if (node.fallback && (isNothing(old) || isDeclaredEmpty(old, dialect))) return false;
  const run = writer.newRun();
  call(node, old, run);
  return !run.hasFaults;
}
