import { safely } from "../../base/core/keys.js";
import { isObject } from "../../base/core/values.js";
import { HEAD, Survey } from "./sample-survey.js";

/** About how many bytes of samples are kept whole. */
const WHOLE_BYTES = 5_000_000;
const BYTES_PER_VALUE = 16;

/** What is left of some room after a value. It stops counting below zero. */
function roomAfter(value: unknown, room: number): number {
  const pending = [value];
  let left = room;
  while (pending.length && left >= 0) {
    const next = pending.pop();
    left -= BYTES_PER_VALUE + (typeof next === "string" ? next.length : 0);
    if (isObject(next)) for (const inner of Object.values(next)) pending.push(inner);
  }
  return left;
}

/** A copy, since a parsed string may be a slice that keeps its whole source alive. */
const detached = (value: unknown): unknown => safely(() => structuredClone(value)) ?? value;

/**
 * The samples to infer from: all of them while they are few, and then only those that show
 * something new. Memory so grows with their variety, not their number.
 */
export class Samples {
  private readonly survey = new Survey();
  private readonly kept: unknown[] = [];
  private room: number;
  /** The list that is being given. Its first items wait here, since a short list may be a tuple. */
  private list: unknown[] = [];
  private isListLong = false;
  private isListWanted = false;

  constructor(wholeBytes: number = WHOLE_BYTES) {
    this.room = wholeBytes;
  }

  /** Takes one whole sample. */
  add(value: unknown): void {
    const [isWanted, part] = this.weigh(value, () => this.survey.sample(value));
    if (isWanted) this.kept.push(detached(part));
  }

  /** Takes the next item of a sample that is a list. */
  addItem(value: unknown): void {
    if (this.isListLong) {
      this.takeItem(value, false);
    } else if (this.list.push(value) === HEAD) {
      this.isListLong = true;
      for (const item of this.list.splice(0)) this.takeItem(item, true);
    }
  }

  /** Ends the list that `addItem` was given. With no items, the sample is an empty list. */
  endList(): void {
    if (!this.isListLong) this.add(this.list);
    else if (this.isListWanted) this.kept.push(this.list);
    this.list = [];
    this.isListLong = this.isListWanted = false;
  }

  /** The samples for `inferModule`. A resolver inferred from them takes all that were given. */
  values(): readonly unknown[] {
    return this.kept;
  }

  private takeItem(value: unknown, isInHead: boolean): void {
    const [isWanted, part] = this.weigh(value, () => this.survey.item(value));
    if (isWanted || isInHead) this.list.push(detached(part));
    this.isListWanted ||= isWanted;
  }

  /** Whether a value is worth keeping, and how much of it. */
  private weigh(value: unknown, thin: () => unknown): [isWanted: boolean, part: unknown] {
    const before = this.survey.news;
    const thinned = thin();
    this.room = roomAfter(value, this.room);
    return this.room >= 0 ? [true, value] : [this.survey.news > before, thinned];
  }
}
