/**
 * A pattern for a whole text that is these parts in order. Their flags are dropped and their groups
 * are renumbered, so the groups that matter must be named.
 */
export const exactly = (...parts: RegExp[]): RegExp =>
  new RegExp(`^(?:${parts.map((part) => part.source).join(")(?:")})$`);

/** What a pattern's named groups captured. A group that took no part is undefined. */
export type Groups = Partial<Record<string, string>>;
