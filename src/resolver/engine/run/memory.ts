import { TextKeys } from "../../../base/core/text-keys.js";
import { isObject } from "../../../base/core/values.js";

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

type Table<Run> = Map<unknown, Recollection<Run>[]>;

/** Readings by value, for those that may be asked for again. */
interface Memo<Run> {
  readonly kept: Table<Run>;
  /**
   * Those of the primitives now being read. They have a table of their own because V8 needs time
   * in proportion to a map's size to delete and add one key over and over.
   */
  readonly passing: Table<Run>;
  readonly texts: TextKeys;
}

/**
 * An equal primitive elsewhere must not share a result, so it is forgotten on leaving its place.
 * JSON text that holds JSON text is kept: parsing it again would defeat the memory.
 */
const isKept = (value: unknown): boolean =>
  isObject(value) || (typeof value === "string" && value.includes("\\"));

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
  private memo: Memo<Run> | undefined = undefined;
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
    return !!this.memo && this.memo.kept.size + this.memo.passing.size > 0;
  }

  private keyOf(value: unknown): unknown {
    return typeof value === "string" ? this.memo?.texts.of(value) : value;
  }

  private tableOf(value: unknown): Table<Run> | undefined {
    return isKept(value) ? this.memo?.kept : this.memo?.passing;
  }

  memoriesOf(value: unknown): Recollection<Run>[] | undefined {
    return this.tableOf(value)?.get(this.keyOf(value));
  }

  /** Makes room for the readings of a value. True if there was none yet. */
  openMemories(value: unknown): boolean {
    if (this.memoriesOf(value)) return false;
    this.memo ??= { kept: new Map(), passing: new Map(), texts: new TextKeys() };
    this.tableOf(value)?.set(this.keyOf(value), []);
    return true;
  }

  /** Keeps a finished reading. The outermost one of a primitive ends that value's memories instead. */
  remember(reading: Recollection<Run>): void {
    const { value, isFirst } = reading;
    if (isKept(value) || !isFirst) this.memoriesOf(value)?.push(reading);
    else this.memo?.passing.delete(this.keyOf(value));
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
