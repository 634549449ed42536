/** A place where the result does not show what the input holds. */
export interface Gap {
  readonly input: unknown;
  readonly result: unknown;
  readonly cause: "fault" | "default" | "dropped";
}

/** The gaps of one container. They are looked up by value, which also follows them through a `map`. */
export class Gaps {
  /** The inputs that gave no value of their own, and those that were left out. */
  readonly unread = new Set<unknown>();
  readonly dropped = new Set<unknown>();
  /** What the result has in their places, and how many of each are there for a fault. */
  readonly standIns = new Map<unknown, number>();

  constructor(gaps: readonly Gap[]) {
    for (const { input, result, cause } of gaps) {
      (cause === "dropped" ? this.dropped : this.unread).add(input);
      if (cause !== "dropped") {
        this.standIns.set(result, this.faultsAt(result) + +(cause === "fault"));
      }
    }
  }

  faultsAt(result: unknown): number {
    return this.standIns.get(result) ?? 0;
  }
}
