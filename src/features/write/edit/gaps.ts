import { readKey } from "../../../base/core/keys.js";
import { isObject } from "../../../base/core/values.js";
import { isSame } from "../same.js";

/** A place where the result does not show what the input holds. */
export type Gap = Substitute | { readonly cause: "dropped"; readonly key: string };

/** A stand-in for a bad value, or the default for an absent one. */
interface Substitute {
  readonly cause: "fault" | "default";
  readonly input: unknown;
  readonly result: unknown;
  /** Its key in the result, once the container has put it there. */
  key?: string;
}

/** The gaps of one container. Stand-ins are looked up by value, which also follows them through a `map`. */
export class Gaps {
  /** The keys of the members that were left out. */
  readonly dropped = new Set<string>();
  /** What the result has in the place of bad values. */
  readonly standIns = new Set<unknown>();
  /** The stand-ins, and the defaults too. */
  readonly madeUp = new Set<unknown>();
  private readonly unread = new Set<unknown>();

  private readonly all: readonly Gap[];

  /** The gaps of two readings that gave one container. */
  static join(first: Gaps | undefined, second: Gaps | undefined): Gaps | undefined {
    if (!first || !second || first === second) return first ?? second;
    return new Gaps([...new Set([...first.all, ...second.all])]);
  }

  constructor(gaps: readonly Gap[]) {
    this.all = gaps;
    for (const gap of gaps) {
      if (gap.cause === "dropped") this.dropped.add(gap.key);
      else {
        this.unread.add(gap.input);
        this.madeUp.add(gap.result);
        if (gap.cause === "fault") this.standIns.add(gap.result);
      }
    }
  }

  /** The keys under which a result has stand-ins. One that a `map` has moved is found by its value. */
  keysIn(result: object): string[] {
    const keys = Object.keys(result);
    return this.all.flatMap((gap) => {
      if (gap.cause !== "fault") return [];
      const holdsIt = (key: string): boolean => Object.is(readKey(result, key), gap.result);
      return gap.key !== undefined && holdsIt(gap.key) ? gap.key : keys.filter(holdsIt);
    });
  }

  /**
   * Whether a stand-in or a default took an input's place. Objects are compared by content, since
   * JSON text is parsed anew each time.
   */
  isUnread(input: unknown): boolean {
    if (this.unread.has(input)) return true;
    return isObject(input) && [...this.unread].some((own) => isSame(own, input));
  }
}
