import type { Digits } from "../core/digits.js";

/** One reader's reading of one value. `Account` is the run, which this file need not know. */
export interface Memory<Account> {
  /** The node or kind that reads. */
  readonly reader: object;
  readonly value: unknown;
  /** The fork that holds the reading's account. */
  readonly run: Account;
  /** Whether this is the outermost reading of the value. */
  readonly isFirst: boolean;
  isDone: boolean;
  result: unknown;
}

// Objects that share their children can have exponentially many paths. Past this many steps each
// is read once; JSON has no such objects, so ordinary trees are spared the bookkeeping.
const STEPS_BEFORE_MEMO = 100_000;

/** What keeps recursion finite and unions linear. A run shares it with all its forks. */
export class Trail<Account> {
  /** Levels of recursion now open. */
  depth = 0;
  /** Levels entered since the outermost one opened. */
  private steps = 0;
  /** The containers being read by recursive resolvers, outermost first. */
  readonly ancestors: object[] = [];
  /** The arrays now trying a value as their lone item. */
  readonly lone: { kind: object; value: unknown }[] = [];
  /** Readings by value, for those that may be asked for again. */
  memo: Map<unknown, Memory<Account>[]> | undefined = undefined;
  /** The digits behind the numbers of the texts that were read. */
  digits: Digits | undefined = undefined;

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

  /** Starts on a container, unless it is its own ancestor. `leave` must follow. */
  enter(container: object): boolean {
    if (this.ancestors.includes(container)) return false;
    this.ancestors.push(container);
    return true;
  }

  leave(): void {
    this.ancestors.pop();
  }
}
