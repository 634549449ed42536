import { readKey, writeKey } from "../../base/core/keys.js";
import type { Model } from "./model.js";

/** Up to this length a list is searched. A set for each would outweigh the models themselves. */
const SHORT_LIST = 16;

/** Fills the fields that hold many models, so that each model is in a list once. */
export class Members {
  private readonly sets = new Map<Model[], Set<Model>>();

  /** False if the model was there already. */
  add(instance: Model, name: string, member: Model): boolean {
    const list = readKey(instance, name) as Model[];
    if (list.length <= SHORT_LIST) {
      if (list.includes(member)) return false;
      // `push` would reserve room for many more.
      writeKey(instance, name, list.concat([member]));
      return true;
    }
    const set = this.sets.get(list) ?? new Set(list);
    if (set.has(member)) return false;
    this.sets.set(list, set.add(member));
    list.push(member);
    return true;
  }
}
