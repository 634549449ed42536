import { mergeDialects } from "../../../base/convert/dialect.js";
import { isDeclaredEmpty } from "../../../base/convert/empty.js";
import { isNothing } from "../../../base/convert/nothing.js";
import { type Key, readKey } from "../../../base/core/keys.js";
import { isList, isObject } from "../../../base/core/values.js";
import type { TextListener } from "../../../base/json/digits.js";
import { has, isContainer, isLeaf } from "../../../resolver/engine/node/node.js";
import type { Kind, Node } from "../../../resolver/engine/node/structure.js";
import type { Mark } from "../../../resolver/engine/run/log.js";
import type { Observer } from "../../../resolver/engine/run/observer.js";
import type { Run } from "../../../resolver/engine/run/run.js";
import { UNKNOWN } from "../../../resolver/kinds/helpers/open.js";
import type { Copies } from "./copies.js";
import { type Gap, Gaps } from "./gaps.js";
import { type ListListener, TrackedList } from "./tracked-list.js";

/** Which kind gave an object of the result, and from what input. */
export interface Origin {
  readonly kind: Kind;
  readonly input: unknown;
  /** What the kind's first child made of the input: the value before a `map`, a set's list. */
  readonly first?: unknown;
  /** The last node that read inside this one: for `flatMap`, the one that it chose. */
  readonly chosen?: Node;
  /** The gaps that this kind found. */
  readonly gaps?: Gaps;
  /** `gaps`, together with those of the `inner` origins. */
  readonly allGaps?: Gaps;
  /** A list's items as they were read. */
  readonly items?: readonly unknown[];
  /** Where each item has moved to, for a list that has a gap or holds more than objects. */
  readonly tracked?: TrackedList;
  /** What the kind itself gave, if that was then merged with the other parts of an intersection. */
  readonly part?: object;
  /** The origin for the next kind inside, if this one passed its object on, as a union does. */
  readonly inner?: Origin;
}

/** What has happened directly inside a node that is still reading. */
interface Frame {
  readonly gaps: Gap[];
  /** The nodes that have read, with their results. */
  readonly readings: { readonly node: Node; readonly result: unknown }[];
}

/** What a kind's first child made of the whole value, if the kind has such a child. */
function firstOf(kind: Kind, { readings }: Frame): unknown {
  const [child] = kind.children ?? [];
  if (!child || child.key !== undefined) return undefined;
  return readings.find(({ node }) => node === child.node)?.result;
}

/** True if a node's result is the default of a node inside it, or was computed from that. */
const isDefaultBehind = (gap: Gap, kind: Kind, result: unknown): boolean =>
  gap.cause === "default" && (!!kind.computes || Object.is(gap.result, result));

/** Learns, while the input is resolved, where each object of the result came from. */
export class Origins implements Observer<Run, Node> {
  readonly needs = "objects";
  readonly sawText: TextListener;
  readonly all = new Map<unknown, Origin>();
  /** The objects that do not show all of their input: stand-ins, and collections that left something out. */
  readonly hiding = new Map<unknown, { readonly input: unknown; readonly isStandIn: boolean }>();
  /** The objects that stand for a bad or a missing value, and those inside them. They are all gaps. */
  readonly madeUp = new Map<unknown, Gaps>();
  /** An input of each duration, whose notation serves one that has no old value. */
  readonly durations = new Map<Node, unknown>();
  /** One for each node that is reading, outermost first. */
  private readonly frames: Frame[] = [];
  private readonly copies: Copies;
  private readonly listener: ListListener;

  constructor(copies: Copies, listener: ListListener) {
    this.copies = copies;
    this.listener = listener;
    this.sawText = copies.onText;
  }

  /** The outermost of a value's origins that passes a test. */
  find(value: unknown, test: (origin: Origin) => unknown): Origin | undefined {
    let origin = this.all.get(value);
    while (origin && !test(origin)) origin = origin.inner;
    return origin;
  }

  of(value: unknown, kind: Kind): Origin | undefined {
    return this.find(value, (origin) => origin.kind === kind);
  }

  gapsOf(value: unknown): Gaps | undefined {
    return this.all.get(value)?.allGaps ?? this.madeUp.get(value);
  }

  prepare(run: Run): void {
    run.ownContext().observer = this;
  }

  willRead(): number {
    return this.frames.push({ gaps: [], readings: [] }) - 1;
  }

  sawRead(
    node: Node,
    input: unknown,
    given: unknown,
    run: Run,
    since: Mark,
    start: number,
  ): unknown {
    const { kind, fallback, checks } = node;
    const dialect = node.dialect ? mergeDialects(run.dialect, node.dialect) : run.dialect;
    if (dialect?.order) this.copies.keepsOrder = true;
    if (kind.name === "duration" && typeof given === "number" && !isNothing(input)) {
      this.durations.set(node, input);
    }
    // It is the last frame, unless a stack overflow left deeper ones open.
    const frame = this.frames.splice(start)[0] as Frame;
    const isDefault =
      (!!fallback && (isNothing(input) || isDeclaredEmpty(input, dialect))) ||
      (input === undefined && given !== undefined) ||
      (!isContainer(kind) && frame.gaps.some((gap) => isDefaultBehind(gap, kind, given)));
    if (isDefault) {
      this.addGap({ input, result: given, cause: "default" });
      this.noteMadeUp(given, "default");
    }
    // A constraint's repair may have moved a list's items, so their positions no longer lead to the input's.
    const isRepaired =
      isList(given) && run.hasIssues(since) && checks?.some(({ repair }) => repair);
    const isMadeUp = (fallback && isNothing(input)) || this.hiding.get(given)?.isStandIn;
    const isRead = isObject(given) && !isMadeUp && !isRepaired;
    const result =
      isRead && !this.of(given, kind) ? this.adopt(kind, input, given, frame, run) : given;
    this.frames.at(-1)?.readings.push({ node, result });
    return result;
  }

  private addGap(gap: Gap): void {
    this.frames.at(-1)?.gaps.push(gap);
  }

  sawPut(key: Key, member: unknown): void {
    const gap = this.frames.at(-1)?.gaps.at(-1);
    if (gap?.cause === "fault" && Object.is(gap.result, member)) gap.key ??= `${key}`;
  }

  sawDrop(key: Key): void {
    this.addGap({ cause: "dropped", key: `${key}` });
  }

  sawMend(input: unknown, result: unknown, isStandIn: boolean, run: Run, since: Mark): void {
    // The fields of an object have gaps of their own.
    if (Object.is(input, result) || this.find(result, ({ kind }) => has(kind, "fields"))) return;
    const isRead = this.all.has(result);
    // A Map that came as pairs has its values a level down.
    const levels = result instanceof Map ? 2 : 1;
    const hides = run
      .listed(since)
      .some(
        ({ path, action, code }) =>
          path.length <= levels &&
          (code === "precision" || action === "defaulted" || action === "dropped"),
      );
    if (!hides && !isStandIn && !this.gapsOf(result)?.dropped.size) return;
    this.addGap({ input, result, cause: "fault" });
    if (!isObject(result)) return;
    this.hiding.set(result, { input, isStandIn: !isRead });
    if (!isRead) this.noteMadeUp(result, "fault");
  }

  private noteMadeUp(value: unknown, cause: "fault" | "default"): void {
    if (!isObject(value) || this.madeUp.has(value)) return;
    const parts: unknown[] = Object.values(value);
    this.madeUp.set(value, new Gaps(parts.map((result) => ({ cause, input: undefined, result }))));
    for (const part of parts) this.noteMadeUp(part, cause);
  }

  /** The stand-ins that an input holds as if they were data, because it is a client's result. */
  private gapsFromClient(input: unknown): Gap[] {
    const values = this.copies.client?.standInsIn(input)?.values() ?? [];
    return Array.from(values, (value) => ({ cause: "fault", input: value, result: value }));
  }

  /** Makes an origin the outermost of a value's. */
  private add(value: object, origin: Origin): void {
    const inner = this.all.get(value);
    this.all.set(value, { ...origin, inner, allGaps: Gaps.join(origin.gaps, inner?.allGaps) });
  }

  private adopt(kind: Kind, input: unknown, given: object, frame: Frame, run: Run): object {
    const { readings } = frame;
    // A union gives the winner's own result, which has its origin already.
    const first = has(kind, "options") ? given : firstOf(kind, frame);
    const found = isContainer(kind) ? [...frame.gaps, ...this.gapsFromClient(input)] : [];
    const own = found.length ? new Gaps(found) : undefined;
    const gaps = own ?? (first === given ? undefined : this.gapsOf(first));
    let result = given;
    let origin: Origin = { kind, input, first, chosen: readings.at(-1)?.node, gaps };
    if (isLeaf(kind)) {
      if (given === input || kind.computes) result = this.detach(given, run) as object;
      // Behind a `pipe`, what is passed on has origins already.
      this.share(given, result);
    } else if (kind.name === "union" && kind.open && readKey(given, kind.open.key) === UNKNOWN) {
      result = { ...given, raw: this.detach(readKey(given, "raw"), run) };
    } else if ((kind.takesLoneItem || has(kind, "items")) && isList(given)) {
      const tracked =
        !gaps && given.every(isObject) ? undefined : new TrackedList(given, this.listener);
      origin = { kind, input, gaps, items: [...given], tracked };
      result = tracked?.proxy ?? given;
    }
    this.add(result, origin);
    if (kind.name === "model" || kind.name === "intersection") {
      for (const { result: part } of readings) this.share(part, result);
    }
    return result;
  }

  /**
   * Copies a result that may be the input's own object, which the caller must not change. Its
   * digits go along, for a `pipe` to read.
   */
  private detach(value: unknown, { context }: Run): unknown {
    return this.copies.clone(value, (made, source, spelled) => {
      for (const key of spelled) {
        context.digits?.moveTo(source, key).carry(made, key, readKey(made, key));
      }
      const order = context.digits?.orderOf(source);
      if (order) context.digits?.keepOrder(made, order);
    });
  }

  /** Gives `whole`, which was merged from `part` and others, the origins of `part`, at every depth. */
  private share(part: unknown, whole: unknown): void {
    if (part === whole || !isObject(part) || !isObject(whole) || !this.all.has(part)) return;
    for (let origin = this.all.get(part); origin; origin = origin.inner) {
      const items = origin.items && isList(whole) ? [...whole] : undefined;
      this.add(whole, { part, ...origin, items, tracked: undefined });
    }
    for (const key of Object.keys(part)) this.share(readKey(part, key), readKey(whole, key));
  }
}
