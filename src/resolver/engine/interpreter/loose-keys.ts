import { keysOf, looseKey } from "../../../base/core/keys.js";
import type { ObjectKind } from "../node/structure.js";

type Spellings = readonly (string | undefined)[] | undefined;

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

/**
 * Finds the key that each field of an object would match loosely; undefined if one matches two.
 * Records mostly come with the same keys, so the last answer is kept.
 */
export function spellingsFor({ fields, declared }: ObjectKind): (input: object) => Spellings {
  let lastKeys: string[] | undefined;
  let spellings: Spellings;
  return (input) => {
    const keys = Object.keys(input);
    if (keys.length === lastKeys?.length && lastKeys.every((key, at) => key === keys[at])) {
      return spellings;
    }
    const loose = new LooseKeys(input, declared());
    const matches = fields.map(({ source }) => loose.like(input, source));
    lastKeys = keys;
    spellings = matches.some(({ length }) => length > 1) ? undefined : matches.map(([key]) => key);
    return spellings;
  };
}
