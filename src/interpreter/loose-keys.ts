import { keysOf, looseKey } from "../core/keys.js";

/** The keys of one input by their loose form, for `keys: "loose"`. */
export class LooseKeys {
  /** The keys that were matched, which are then not unknown. */
  readonly used = new Set<string>();
  private readonly indexes = new Map<object, Map<string, string[]>>();
  private readonly root: object;
  private readonly declared: ReadonlySet<string>;

  constructor(root: object, declared: ReadonlySet<string>) {
    this.root = root;
    this.declared = declared;
  }

  /** The keys of a dictionary that differ from `key` in form only, and no other field names. */
  like(holder: object, key: string): string[] {
    let index = this.indexes.get(holder);
    if (!index) {
      this.indexes.set(holder, (index = new Map<string, string[]>()));
      for (const own of keysOf(holder) ?? []) {
        if (holder === this.root && this.declared.has(own)) continue;
        const form = looseKey(own);
        if (!index.get(form)?.push(own)) index.set(form, [own]);
      }
    }
    const keys = index.get(looseKey(key)) ?? [];
    if (holder === this.root) for (const match of keys) this.used.add(match);
    return keys;
  }
}
