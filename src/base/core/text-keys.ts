/** V8 hashes a string of over 16,383 characters by its length alone, so such keys all collide. */
const LONGEST_HASHED = 16_383;

/** The texts that start with the same pieces. It is also the key of the one that ends there. */
interface Branch {
  next?: Map<string, Branch>;
}

/** What stands for a text in a `Map` or a `Set`. */
export type TextKey = string | object;

/** Gives equal texts the same key, which is quick to look up however long and alike they are. */
export class TextKeys {
  private readonly root: Branch = {};

  of(text: string): TextKey {
    if (text.length <= LONGEST_HASHED) return text;
    let branch = this.root;
    for (let start = 0; start < text.length; start += LONGEST_HASHED) {
      const piece = text.slice(start, start + LONGEST_HASHED);
      const next = (branch.next ??= new Map<string, Branch>());
      branch = next.get(piece) ?? {};
      next.set(piece, branch);
    }
    return branch;
  }
}
