import type { Key } from "../../../base/core/keys.js";
import { settings } from "../../../base/core/settings.js";
import { createBatch, type Item, type Remark, sizeOf, spread } from "./batch.js";

/**
 * What is said of the places in an input, as it is read. Each remark starts with an empty path, and
 * each container puts its key in front on the way out, so clean data builds no path.
 */
export class Trail<T extends Remark> {
  /** How many remarks are listed. */
  limit: number;
  /** Every remark and batch, listed or not. */
  count = 0;
  /** The first remarks and batches. */
  protected items: Item<T>[] = [];
  /** The remarks that `items` had no room for. */
  protected unlisted = 0;
  protected hasBatches = false;

  constructor(limit = settings.maxIssues) {
    this.limit = limit;
  }

  /** Lists a remark or a batch as it is. */
  list(item: Item<T>): void {
    if (this.count++ < this.limit) this.items.push(item);
    else this.unlisted += sizeOf(item);
  }

  /** The listed remarks from a count on. Only the first `depth` keys of a path are sure to be there. */
  listedFrom(count: number, depth: number): T[] {
    return this.count === count ? [] : spread(this.items.slice(count), this.limit, depth).remarks;
  }

  /** Puts a key in front of the paths from a count on. */
  prefixFrom(count: number, key: Key): void {
    for (let index = count; index < this.items.length; index++) {
      const item = this.items[index] as Item<T>;
      if (item.path.length) item.path.unshift(key);
      else item.path = [key];
    }
  }

  /** Puts several keys in front. It may keep the array. */
  prefixAllFrom(count: number, keys: Key[]): void {
    for (let index = count; index < this.items.length; index++) {
      const item = this.items[index] as Item<T>;
      item.path = item.path.length || index > count ? keys.concat(item.path) : keys;
    }
  }

  /** Takes back the remarks from a count on. */
  forgetFrom(count: number): void {
    if (count <= this.items.length) this.unlisted = 0;
    this.items.splice(count);
    this.count = count;
  }

  /**
   * Takes over a finished trail, which stays as it is and can be taken again. If it is of several
   * readings of one value, and so `mayRepeat` itself, each of its remarks is listed once.
   */
  append(other: Trail<T>, mayRepeat: boolean): void {
    if (!other.count) return;
    this.list(createBatch(other.items, other.unlisted, mayRepeat));
    this.hasBatches = true;
  }
}
