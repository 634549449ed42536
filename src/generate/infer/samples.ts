import { readKey, safely } from "../../base/core/keys.js";
import { isObject } from "../../base/core/values.js";
import { fractionAt, hintFraction, samplesOf, withHintsOf } from "./hints.js";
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

/** Adds to a list a copy of what is kept of a box's sample. A parsed string may keep its whole source alive. */
function keep(list: unknown[], box: unknown[], part: unknown): void {
  const copy = safely(() => structuredClone(part)) ?? part;
  const pairs = [[part, copy]];
  for (const [original, own] of pairs) {
    if (!isObject(original)) continue;
    withHintsOf(original, own as object);
    for (const [key, inner] of Object.entries(original)) {
      if (isObject(inner)) pairs.push([inner, readKey(own as object, key)]);
    }
  }
  const fraction = fractionAt(box, 0);
  if (fraction !== undefined) hintFraction(list, list.length, fraction);
  list.push(copy);
}

/**
 * The samples to infer from: all of them while they are few, and then only those that show
 * something new. Memory so grows with their variety, not their number.
 */
export class Samples {
  private readonly survey = new Survey();
  private readonly kept: unknown[] = [];
  private room: number;
  /** The first items of the list that is being given. They wait, since a short list may be a tuple. */
  private head: unknown[] = [];
  /** What is kept of that list, once it has proved long. */
  private list: unknown[] = [];
  private isListWanted = false;

  constructor(wholeBytes: number = WHOLE_BYTES) {
    this.room = wholeBytes;
  }

  /** Takes one whole sample. A wrapper tells more than its value: how its numbers were written. */
  add(sample: unknown): void {
    this.take(samplesOf([sample]));
  }

  /** Takes the next item of a sample that is a list. */
  addItem(item: unknown): void {
    if (this.list.length) {
      this.takeItem(item, false);
    } else if (this.head.push(item) === HEAD) {
      for (const early of this.head) this.takeItem(early, true);
    }
  }

  /** Ends the list that `addItem` was given. With no items, the sample is an empty list. */
  endList(): void {
    if (!this.list.length) this.take([samplesOf(this.head)]);
    else if (this.isListWanted) this.kept.push(this.list);
    [this.head, this.list, this.isListWanted] = [[], [], false];
  }

  /** The samples for `inferModule`. A resolver inferred from them takes all that were given. */
  values(): readonly unknown[] {
    return this.kept;
  }

  private take(box: unknown[]): void {
    const [isWanted, part] = this.weigh(box[0], () => this.survey.sample(box));
    if (isWanted) keep(this.kept, box, part);
  }

  private takeItem(item: unknown, isInHead: boolean): void {
    const box = samplesOf([item]);
    const [isWanted, part] = this.weigh(box[0], () => this.survey.item(box));
    if (isWanted || isInHead) keep(this.list, box, part);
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
