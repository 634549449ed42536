import { isSingleton } from "../../../base/convert/singleton.js";
import { Digits } from "../../../base/core/digits.js";
import { isFault } from "../../../base/core/issue.js";
import { isDictionary, isList, isObject, timeOf } from "../../../base/core/values.js";
import { readJSON } from "../../../base/json/read.js";
import { readRoot } from "../../../resolver/engine/engine.js";
import { createNode, has, nodeOf } from "../../../resolver/engine/node/node.js";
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
} from "../../../resolver/engine/node/structure.js";
import { FAIL } from "../../../resolver/engine/run/fail.js";
import { call } from "../../../resolver/engine/tiers.js";
import { optionFor } from "../../../resolver/kinds/helpers/choose.js";
import { contentOf, toDictionary } from "../../../resolver/kinds/helpers/containers.js";
import { passesAllOn } from "../../../resolver/kinds/helpers/siblings.js";
import { objectKind } from "../../../resolver/kinds/object-kind.js";
import { unknown } from "../../../resolver/kinds/unknown.js";
import { writeKind } from "../kinds.js";
import { invert, writeJSON } from "../transforms.js";
import type { Editor, KindWriter, Writer } from "../writer.js";
import { carryOver } from "./carry-over.js";
import { cutToFormat, restyle } from "./forms.js";
import { followMap, followSet, rewriteList } from "./lists.js";
import type { Origin } from "./origins.js";
import { rewriteEntries, rewriteObject } from "./records.js";
import type { Session } from "./session.js";
import { findLostChange, LOST } from "./verify.js";

/** Writes from the input wherever a value came from it, and as `encode` does elsewhere. */
export class InputEditor implements Editor {
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  knows(value: unknown): boolean {
    return this.session.origins.all.has(value) && timeOf(value) === undefined;
  }

  /** The option that read this value, or else the one that read what stood in its place. */
  optionOf(kind: UnionKind, value: unknown, old: unknown, writer: Writer): Node | undefined {
    const { origins } = this.session;
    if (isObject(value) && !origins.all.has(value) && timeOf(value) === undefined) return undefined;
    const own = kind.options.find((option) => origins.of(value, option.kind));
    return own ?? (old === undefined ? undefined : optionFor(kind, old, writer.newRun()));
  }

  toText(wire: unknown): string {
    return this.session.copies.toText(wire);
  }

  readonly write: KindWriter = (node, value, given, writer) => {
    const { kind } = node;
    const { origins, changes } = this.session;
    if (!kind.mayReadList && isSingleton(given, writer.dialect)) {
      return [this.write(node, value, given[0], writer)];
    }
    const origin = origins.of(value, kind);
    const hidden = origins.hiding.get(value);
    const own = origin ?? (hidden?.isStandIn ? hidden : undefined);
    if (own) this.session.noteKept(value);
    if (own && !changes.isChanged(value)) return own.input;
    if (origin && !kind.inner && !has(kind, "options")) {
      this.session.checkClientStandIn(origin.input, value, writer);
    }

    const old = origin ? origin.input : (given ?? origins.durations.get(node) ?? given);
    const rewritten = this.rewrite(node, value, old, origin, writer);
    if (rewritten !== FAIL) return rewritten;
    const flaws = writer.flaws.length;
    if (isObject(value) && !kind.inner && !has(kind, "options") && !has(kind, "parts")) {
      if (hidden?.isStandIn) this.session.checkStandIn(value, hidden.input, writer);
      // What `unknown` passes on behind a `pipe` is checked when the first resolver writes it.
      else if (!(kind.takesAll && origin?.inner)) this.session.checkCopies(value, writer);
    }
    const cut = cutToFormat(node, value, writer);
    if (cut) this.session.inexact.push([...writer.path]);
    const wire = writeKind(node, cut ?? value, old, writer);
    if (writer.flaws.length > flaws || kind.inner) return wire;
    if (!kind.children) {
      const styled = restyle(node, cut ?? value, wire, old, writer);
      if (styled.isShortened) this.session.inexact.push([...writer.path]);
      return styled.wire;
    }
    const wasText =
      typeof old === "string" &&
      contentOf(old) !== old &&
      (has(kind, "fields") || has(kind, "item"));
    return wasText && isObject(wire) ? this.toText(wire) : wire;
  };

  /**
   * Writes a changed value over its input. It gives `FAIL` if the value is to be written anew, as
   * `encode` does.
   */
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
        // Another option of a union may have read it from this same place.
        const readHere = (each: Origin): boolean =>
          each.input === old && each.kind.name === "object";
        const readBy = (origin ?? session.origins.find(value, readHere))?.kind as
          ObjectKind | undefined;
        return readBy ? rewriteObject(kind, readBy, value as object, old, session, writer) : FAIL;
      }
      case "array":
      case "tuple": {
        const isOwn = origin || session.origins.hiding.get(value)?.isStandIn;
        const [replaced, source] = isOwn
          ? [undefined, origin]
          : (session.replaced(kind, writer) ?? []);
        if (!source || !isList(value)) return FAIL;
        if (replaced) {
          session.distrust(value);
          session.noteKept(replaced);
        }
        return rewriteList(kind, value, source, replaced, session, writer);
      }
      case "dictionary":
      case "setOf":
      case "mapOf":
        return origin ? this.rewriteCollection(kind, value as object, origin, writer) : FAIL;
      case "json":
        return this.rewriteJSON(kind.inner(), value, old, writer);
      case "intersection":
        return origin ? this.rewriteParts(kind, value as object, old, writer) : FAIL;
      case "map":
        return this.rewriteMapped(node, kind, value, origin, writer);
      case "pipe":
        return origin ? this.rewritePiped(kind, value, origin, writer) : FAIL;
      case "flatMap": {
        const chosenFor = (given: unknown): Node | undefined => {
          const first = given === undefined ? FAIL : call(kind.inner(), given, writer.newRun());
          return first === FAIL ? undefined : nodeOf(kind.choose(first as never));
        };
        // The function may build its resolver anew, so the one that read the value is asked first.
        const chosen = origin?.chosen ?? chosenFor(old) ?? chosenFor(value);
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
      return session.copies.within(input, (content) => {
        const entries = toDictionary(content, writer.newRun());
        if (kind.name === "setOf" || entries === FAIL) {
          return writeKind(createNode(kind), value, undefined, writer);
        }
        return rewriteEntries(kind, value, entries, session, writer);
      });
    }
    if (kind.name === "setOf") followSet(value as Set<unknown>, first);
    else followMap(value as Map<unknown, unknown>, first);
    session.changes.compare([first, ...first.filter(isList)]);
    const wire = rewriteList(
      { ...list, item: kind.name === "setOf" ? kind.item : kind.pair },
      first,
      listOrigin,
      undefined,
      session,
      writer,
    );
    if (input instanceof Set) return new Set(wire as unknown[]);
    return input instanceof Map ? new Map(wire as [unknown, unknown][]) : wire;
  }

  private rewriteJSON(inner: Node, value: unknown, old: unknown, writer: Writer): unknown {
    if (isObject(old)) return writer.write(inner, value, old);
    const content =
      typeof old === "string" ? readJSON(old, { onText: this.session.copies.onText }) : undefined;
    return writeJSON(inner, value, isFault(content) ? undefined : content, writer);
  }

  /** Each part changes the old value, and their changes are put together. */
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
    const { copies } = this.session;
    const wires = copies.together(old, () => parts.map(writePart));
    writer.sharing = outer;
    return wires.reduce((all, wire) => copies.merge(old, all, wire));
  }

  private rewriteMapped(
    node: Node,
    kind: TransformKind,
    value: unknown,
    origin: Origin | undefined,
    writer: Writer,
  ): unknown {
    this.session.inexact.push([...writer.path]);
    if (!origin || !this.session.origins.all.has(origin.first)) return FAIL;
    const after = invert(kind, this.ownPart(value, origin), writer);
    const before =
      after === FAIL ? FAIL : invert(kind, node.read(origin.input, writer.newRun(), node), writer);
    if (before === FAIL) return undefined;
    const first = carryOver(origin.first, before, after, this.session, writer);
    if (first === origin.first && isObject(first) && isObject(value)) {
      // To assign a key the value that it has changes nothing that the inverse gives, so it is
      // passed on by name.
      const { changes } = this.session;
      for (const key of Object.keys(first)) {
        if (changes.isAssigned(value, key)) changes.assign(first, key);
      }
    }
    return this.writeChecked(kind.inner(), first, origin.input, writer);
  }

  /** A value without the keys that the other parts of an intersection gave it. */
  private ownPart(value: unknown, { part }: Origin): unknown {
    if (!isDictionary(value) || !part) return value;
    const before = this.session.changes.before(value);
    const isOwn = (key: string): boolean => Object.hasOwn(part, key) || !before.has(key);
    return Object.fromEntries(Object.entries(value).filter(([key]) => isOwn(key)));
  }

  /** Writes what a `map` is given and reads it again, since the last check trusts the map's result. */
  private writeChecked(node: Node, value: unknown, old: unknown, writer: Writer): unknown {
    const { changes, copies, inexact } = this.session;
    const [flaws, known] = [writer.flaws.length, inexact.length];
    const wire = writer.write(node, value, old);
    if (writer.flaws.length > flaws) return undefined;
    const run = writer.newRun();
    const found = readRoot(
      node,
      copies.publish(wire, (run.ownContext().digits = new Digits())),
      run,
    );
    const inside = inexact.slice(known).map((path) => path.slice(writer.path.length));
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
    return writer.write(inner(), carryOver(first, first, middle, this.session, writer), input);
  }
}
