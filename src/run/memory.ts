import { TextKeys } from "../core/text-keys.js";

/** One reader's reading of one value. */
export interface Recollection<Run> {
  /** The node or kind that reads. */
  readonly reader: object;
  readonly value: unknown;
  /** The fork that holds the reading's issues. */
  readonly run: Run;
  /** Whether this is the outermost reading of the value. */
  readonly isFirst: boolean;
  result: unknown;
  /** `handovers` when the reading ended. */
  handovers: number;
  /** For a union, the position of the option that it chose. */
  winner: number | undefined;
}

// Objects that share their children can have exponentially many paths. Past this many steps each
// is read once; JSON has no such objects, so ordinary trees are spared the bookkeeping.
const STEPS_BEFORE_MEMO = 100_000;

// An empty array would have to grow at its first item, which costs as much as a small record.
const USUAL_HEIGHT = 4;

/** What keeps recursion finite and unions linear. A run shares it with all its forks. */
export class Memory<Run> {
  /** Levels of recursion now open. */
  depth = 0;
  /** Levels entered since the outermost one opened. */
  private steps = 0;
  /** The containers being read by recursive resolvers, outermost first, up to `height`. */
  private readonly ancestors = new Array<object>(USUAL_HEIGHT);
  height = 0;
  /** The kinds now handing a whole value on: an array as its lone item, `json` as already parsed. */
  readonly offers: { kind: object; value: unknown }[] = [];
  /** Readings by value, for those that may be asked for again. */
  private memo:
    { readonly byValue: Map<unknown, Recollection<Run>[]>; readonly texts: TextKeys } | undefined =
    undefined;
  /** How often a callback was given an object, which may be part of a remembered result. */
  handovers = 0;

  /** Counts a level entered. True if its reading should be remembered. */
  step(): boolean {
    return ++this.steps > STEPS_BEFORE_MEMO;
  }

  /** Says that a recursion is about to be followed twice over the same value. */
  expectRepeats(): void {
    this.steps = STEPS_BEFORE_MEMO;
  }

  /** Forgets the outermost recursion, which has ended. */
  restart(): void {
    this.steps = 0;
    this.memo = undefined;
  }

  /** Whether any reading is remembered, or is being made in order to be. */
  get remembers(): boolean {
    return !!this.memo?.byValue.size;
  }

  private keyOf(value: unknown): unknown {
    return typeof value === "string" ? this.memo?.texts.of(value) : value;
  }

  memoriesOf(value: unknown): Recollection<Run>[] | undefined {
    return this.memo?.byValue.get(this.keyOf(value));
  }

  /** Makes room for the readings of a value. True if there was none yet. */
  openMemories(value: unknown): boolean {
    if (this.memoriesOf(value)) return false;
    this.memo ??= { byValue: new Map(), texts: new TextKeys() };
    this.memo.byValue.set(this.keyOf(value), []);
    return true;
  }

  closeMemories(value: unknown): void {
    this.memo?.byValue.delete(this.keyOf(value));
  }

  noteHandover(): void {
    if (this.remembers) this.handovers++;
  }

  /** Whether a recursion has brought a value back to the kind that is handing it on. */
  isOffering(kind: object, value: unknown): boolean {
    return this.offers.some((offer) => offer.kind === kind && offer.value === value);
  }

  isOpen(container: object): boolean {
    // A plain loop is quicker than `includes`, and this runs for every node of a tree.
    const { ancestors, height } = this;
    for (let index = 0; index < height; index++) if (ancestors[index] === container) return true;
    return false;
  }

  /** Starts on a container, unless it is its own ancestor. `leave` must follow. */
  enter(container: object): boolean {
    if (this.isOpen(container)) return false;
    this.ancestors[this.height++] = container;
    return true;
  }

  leave(): void {
    this.height--;
  }
}
