import { isSingleton } from "../../convert/singleton.js";
import { isFault } from "../../core/issue.js";
import { readKey } from "../../core/keys.js";
import { isList, isObject, timeOf } from "../../core/values.js";
import { readRoot } from "../../engine/engine.js";
import { call } from "../../engine/tiers.js";
import { readJSON } from "../../json/read.js";
import { optionFor } from "../../kinds/helpers/choose.js";
import { contentOf, toDictionary } from "../../kinds/helpers/containers.js";
import { passesAllOn } from "../../kinds/helpers/siblings.js";
import { objectKind } from "../../kinds/object-kind.js";
import { unknown } from "../../kinds/unknown.js";
import { createNode, has, nodeOf } from "../../node/node.js";
import type {
  DictionaryKind,
  IntersectionKind,
  MapKind,
  Node,
  ObjectKind,
  PipeKind,
  SetKind,
  TransformKind,
  UnionKind,
} from "../../node/structure.js";
import { FAIL } from "../../run/fail.js";
import { writeKind } from "../kinds.js";
import { invert, writeJSON } from "../transforms.js";
import type { Editor, KindWriter, Writer } from "../writer.js";
import { restyle } from "./forms.js";
import { followMap, followSet, rewriteList } from "./lists.js";
import type { Origin } from "./origins.js";
import { patch } from "./patch.js";
import { rewriteEntries, rewriteObject } from "./records.js";
import type { Session } from "./session.js";
import { findLostChange, LOST, rewrap } from "./verify.js";

/** The kind that read an object from this same place, as another option of a union does. */
function readerOfObject(
  value: unknown,
  old: unknown,
  { origins }: Session,
): ObjectKind | undefined {
  for (const [kind, { input }] of origins.all.get(value as object) ?? []) {
    if (has(kind, "fields") && input === old) return kind;
  }
  return undefined;
}

/** Writes from the input wherever a value came from it, and as `encode` does elsewhere. */
export class InputEditor implements Editor {
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  knows(value: unknown): boolean {
    return this.session.origins.all.has(value as object) && timeOf(value) === undefined;
  }

  toText(wire: unknown): string {
    return this.session.drafts.toText(wire);
  }

  readonly write: KindWriter = (node, value, given, writer) => {
    const { kind } = node;
    const { origins, changes } = this.session;
    if (!kind.mayReadList && isSingleton(given, writer.dialect)) {
      return [this.write(node, value, given[0], writer)];
    }
    const origin = origins.of(value, kind);
    if (origin && !changes.isChanged(value)) return origin.input;

    const old = origin ? origin.input : given;
    const rewritten = this.rewrite(node, value, old, origin, writer);
    if (rewritten !== FAIL) return rewritten;
    const flaws = writer.flaws.length;
    const wire = writeKind(node, value, old, writer);
    if (writer.flaws.length > flaws || kind.inner) return wire;
    if (!kind.children) {
      const styled = restyle(node, value, wire, old, writer);
      if (styled.isShortened) this.session.inverted.push([...writer.path]);
      return styled.wire;
    }
    const wasText =
      typeof old === "string" &&
      contentOf(old) !== old &&
      (has(kind, "fields") || has(kind, "item"));
    return wasText && isObject(wire) ? this.toText(wire) : wire;
  };

  /** `FAIL` where the kind writes as it does for `encode`. */
  private rewrite(
    node: Node,
    value: unknown,
    old: unknown,
    origin: Origin | undefined,
    writer: Writer,
  ): unknown {
    const { kind } = node;
    const { session } = this;
    switch (kind.name) {
      case "object": {
        const readBy = origin ? kind : readerOfObject(value, old, session);
        return readBy ? rewriteObject(kind, readBy, value as object, old, session, writer) : FAIL;
      }
      case "array":
      case "tuple": {
        const source = origin ?? session.replaced(kind, writer);
        return source && isList(value)
          ? rewriteList(kind, value, source, !origin, session, writer)
          : FAIL;
      }
      case "dictionary":
      case "setOf":
      case "mapOf":
        return origin ? this.rewriteCollection(kind, value as object, origin, writer) : FAIL;
      case "json":
        return this.rewriteJSON(kind.inner(), value, old, writer);
      case "union":
        return this.rewriteUnion(kind, value, old, writer);
      case "intersection":
        return origin ? this.rewriteParts(kind, value as object, old, writer) : FAIL;
      case "map":
        return this.rewriteMapped(node, kind, value, origin, writer);
      case "pipe":
        return origin ? this.rewritePiped(kind, value, origin, writer) : FAIL;
      case "flatMap": {
        const first = old === undefined ? FAIL : call(kind.inner(), old, writer.newRun());
        // The function may build its resolver anew, so the one that read the value is asked first.
        const chosen = origin?.chosen ?? (first !== FAIL && nodeOf(kind.choose(first as never)));
        return chosen ? writer.write(chosen, value, old) : FAIL;
      }
      default:
        return FAIL;
    }
  }

  private rewriteCollection(
    kind: DictionaryKind | SetKind | MapKind,
    value: object,
    { input, first }: Origin,
    writer: Writer,
  ): unknown {
    const { session } = this;
    const list = kind.children?.[0]?.node.kind;
    const listOrigin = list && session.origins.of(first, list);
    if (kind.name === "dictionary" || !listOrigin || list.name !== "array" || !isList(first)) {
      return session.drafts.within(input, (content) => {
        const entries = toDictionary(content, writer.newRun());
        if (kind.name === "setOf" || entries === FAIL) {
          return writeKind(createNode(kind), value, undefined, writer);
        }
        return rewriteEntries(kind, value, entries, session, writer);
      });
    }
    if (kind.name === "setOf") followSet(value as Set<unknown>, first);
    else followMap(value as Map<unknown, unknown>, first);
    session.changes.compare();
    const wire = rewriteList(
      { ...list, item: kind.name === "setOf" ? kind.item : kind.pair },
      first,
      listOrigin,
      false,
      session,
      writer,
    );
    if (input instanceof Set) return new Set(wire as unknown[]);
    return input instanceof Map ? new Map(wire as [unknown, unknown][]) : wire;
  }

  private rewriteJSON(inner: Node, value: unknown, old: unknown, writer: Writer): unknown {
    if (isObject(old)) return writer.write(inner, value, old);
    const content =
      typeof old === "string" ? readJSON(old, { onText: this.session.drafts.onText }) : undefined;
    return writeJSON(inner, value, isFault(content) ? undefined : content, writer);
  }

  /** Tries the option that read the old value first, and then one that the value was changed into. */
  private rewriteUnion(kind: UnionKind, value: unknown, old: unknown, writer: Writer): unknown {
    const option = old === undefined ? undefined : optionFor(kind, old, writer.newRun());
    const isKnown = this.knows(value);
    if (!option || (isObject(value) && !isKnown)) return FAIL;
    const first = writer.attempt(() => writer.write(option, value, old));
    if (!first.flaws.length) return first.wire;
    if (!isKnown) return FAIL;
    const tag = kind.tag();
    const named = tag?.exact.get(readKey(value as object, tag.field.key));
    for (const other of (named ?? kind.options).filter((each) => each !== option)) {
      if (named) return writer.write(other, value, old);
      const { wire, flaws } = writer.attempt(() => writer.write(other, value, old));
      if (!flaws.length) return wire;
    }
    for (const flaw of first.flaws) writer.flaws.push(flaw);
    return undefined;
  }

  /** The parts write into one draft, so the last one's has it all. */
  private rewriteParts(
    { parts }: IntersectionKind,
    value: object,
    old: unknown,
    writer: Writer,
  ): unknown {
    const outer = writer.sharing;
    writer.sharing = { value, taken: new Set(), others: "strip" };
    const open = objectKind([], nodeOf(unknown()));
    const writePart = (part: Node): unknown =>
      passesAllOn(part)
        ? rewriteObject(open, open, value, old, this.session, writer)
        : writer.write(part, value, old);
    const wires = this.session.drafts.together(old, () => parts.map(writePart));
    writer.sharing = outer;
    return wires.at(-1);
  }

  private rewriteMapped(
    node: Node,
    kind: TransformKind,
    value: unknown,
    origin: Origin | undefined,
    writer: Writer,
  ): unknown {
    this.session.inverted.push([...writer.path]);
    if (!origin || !this.session.origins.all.has(origin.first as object)) return FAIL;
    const after = invert(kind, value, writer);
    const before =
      after === FAIL ? FAIL : invert(kind, node.read(origin.input, writer.newRun(), node), writer);
    if (before === FAIL) return undefined;
    const first = patch(origin.first, before, after, this.session);
    if (first === origin.first && isObject(first) && isObject(value)) {
      // An assignment that changed no value shows in neither inverse.
      const { changes } = this.session;
      for (const key of Object.keys(first)) {
        if (changes.isAssigned(value, key)) changes.assign(first, key);
      }
    }
    return this.writeChecked(kind.inner(), first, origin.input, writer);
  }

  /** Writes what a `map` is given and reads it again, since the last check trusts the map's result. */
  private writeChecked(node: Node, value: unknown, old: unknown, writer: Writer): unknown {
    const { changes, drafts, inverted } = this.session;
    const [flaws, known] = [writer.flaws.length, inverted.length];
    const wire = writer.write(node, value, old);
    if (writer.flaws.length > flaws) return undefined;
    const found = readRoot(
      node,
      rewrap(drafts.publish(wire), true, writer.dialect),
      writer.newRun(),
    );
    const inside = inverted.slice(known).map((path) => path.slice(writer.path.length));
    const isLost = findLostChange(value, found, changes, inside);
    return isLost ? writer.report("ambiguous", LOST, value) : wire;
  }

  private rewritePiped(
    { inner, next }: PipeKind,
    value: unknown,
    { input, first }: Origin,
    writer: Writer,
  ): unknown {
    if (!isObject(first)) return FAIL;
    const flaws = writer.flaws.length;
    const middle = writer.write(next, value, first);
    if (writer.flaws.length > flaws) return undefined;
    if (inner().kind.takesAll) return middle;
    return writer.write(inner(), patch(first, first, middle, this.session), input);
  }
}
