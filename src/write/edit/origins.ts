import { isNothing } from "../../convert/nothing.js";
import { readKey } from "../../core/keys.js";
import { isList, isObject } from "../../core/values.js";
import type { TextListener } from "../../json/digits.js";
import { UNKNOWN } from "../../kinds/helpers/open.js";
import { has, isLeaf } from "../../node/node.js";
import type { Kind, Node } from "../../node/structure.js";
import type { Watcher } from "../../run/context.js";
import { Run } from "../../run/run.js";
import type { Changes } from "./changes.js";
import type { Drafts } from "./drafts.js";
import { type TrackedList, trackList } from "./tracked-list.js";

/** How a kind came by an object of the result. */
export interface Origin {
  readonly input: unknown;
  /** What the kind's first child made of the input: the value before a `map`, a set's list. */
  readonly first?: unknown;
  /** The node that finished just before this one did: for `flatMap`, the one that it chose. */
  readonly chosen?: Node;
  /** A list's items as they were read and, if any has no identity, where each has gone. */
  readonly items?: readonly unknown[];
  readonly tracked?: TrackedList;
}

/** Learns, while the input is resolved, where each object of the result came from. */
export class Origins implements Watcher {
  readonly onText: TextListener;
  /** The run that it watches. */
  readonly run: Run = new Run();
  /** Every object that was read, with its origin by each kind that had a hand in it. */
  readonly all = new Map<object, Map<Kind, Origin>>();
  private readonly latest = new Map<Node, { readonly input: unknown; readonly result: unknown }>();
  /** The lists whose items may have turned up in another, where they cannot be followed. */
  readonly copied = new Set<TrackedList | undefined>();
  private readonly lists: TrackedList[] = [];
  private last: Node | undefined;
  private readonly drafts: Drafts;
  private readonly changes: Changes;

  constructor(drafts: Drafts, changes: Changes) {
    this.drafts = drafts;
    this.changes = changes;
    this.onText = drafts.onText;
    this.run.ownContext().watcher = this;
  }

  of(value: unknown, kind: Kind): Origin | undefined {
    return this.all.get(value as object)?.get(kind);
  }

  saw(node: Node, input: unknown, given: unknown, hadIssues: boolean): unknown {
    const { kind } = node;
    // A default has no origin, and a repaired list none that its positions would follow.
    const isRepairedList = hadIssues && isList(given) && node.checks?.some(({ repair }) => repair);
    const isRead = isObject(given) && !(node.fallback && isNothing(input)) && !isRepairedList;
    const result = isRead && !this.of(given, kind) ? this.adopt(kind, input, given) : given;
    this.latest.set(node, { input, result });
    this.last = node;
    return result;
  }

  private adopt(kind: Kind, input: unknown, given: object): object {
    let result = given;
    let origin: Origin = { input, first: this.firstOf(kind, input), chosen: this.last };
    if (isLeaf(kind)) {
      result = this.detach(given) as object;
    } else if (kind.name === "union" && kind.open && readKey(given, kind.open.key) === UNKNOWN) {
      result = { ...given, raw: this.detach(readKey(given, "raw")) };
    } else if ((kind.takesLoneItem || has(kind, "items")) && isList(given)) {
      const items = [...given];
      const tracked = given.every(isObject) ? undefined : this.track(kind, given, { input, items });
      origin = { input, items, tracked };
      result = tracked?.proxy ?? given;
    }
    this.originsOf(result).set(kind, origin);
    if (kind.name === "model") this.share(origin.first, result);
    if (kind.name === "intersection") {
      for (const part of kind.parts) this.share(this.latest.get(part)?.result, result);
    }
    return result;
  }

  /** A copy of what may be the input's own, which must not be changed. A `pipe` may read its digits. */
  private detach(value: unknown): unknown {
    return this.drafts.clone(value, (made, source, key) =>
      this.run.context.digits?.moveTo(source, key).carry(made, key, readKey(made, key)),
    );
  }

  private track(kind: Kind, list: unknown[], origin: Origin): TrackedList {
    const { changes } = this;
    const tracked = trackList(list, {
      onChange: (proxy) => changes.touch(proxy),
      onDerived: (derived) => {
        // One that a callback of the resolver makes is that callback's result.
        if (!changes.has(tracked.proxy)) return;
        this.originsOf(derived.proxy).set(kind, { ...origin, tracked: derived });
        changes.record([derived.proxy]);
        changes.touch(derived.proxy);
      },
    });
    this.lists.push(tracked);
    return tracked;
  }

  /** Runs the change, and notes the lists whose items it read out. */
  watch<T>(change: () => T): T {
    for (const list of this.lists) list.isCopied = false;
    const returned = change();
    for (const list of this.lists) if (list.isCopied) this.copied.add(list);
    return returned;
  }

  private firstOf(kind: Kind, input: unknown): unknown {
    const [child] = kind.children ?? [];
    const reading = child && this.latest.get(child.node);
    // A Set's or a Map's members are read from a list of their own.
    const isOwn = Object.is(reading?.input, input) || input instanceof Set || input instanceof Map;
    return isOwn ? reading?.result : undefined;
  }

  private originsOf(result: object): Map<Kind, Origin> {
    const origins = this.all.get(result) ?? new Map<Kind, Origin>();
    this.all.set(result, origins);
    return origins;
  }

  /** Gives an object that was put together from another that one's origins, at every depth. */
  private share(part: unknown, whole: unknown): void {
    const origins = this.all.get(part as object);
    if (!origins || part === whole || !isObject(part) || !isObject(whole)) return;
    for (const [kind, origin] of origins) {
      const items = origin.items && isList(whole) ? [...whole] : undefined;
      this.originsOf(whole).set(kind, { ...origin, items, tracked: undefined });
    }
    for (const key of Object.keys(part)) this.share(readKey(part, key), readKey(whole, key));
  }
}
