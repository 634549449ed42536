// What a reading took of its input. A union compares its options by this, so that none wins by
// leaving data unread. It is filled as the reading goes, and never changes once that has ended.
import { type Key, keysOf, lengthOf, safely } from "../../../base/core/keys.js";
import { isObject, isPlain } from "../../../base/core/values.js";

/** How far a container's shape was changed. `NESTED` is a record as a recursive list's lone item. */
export const [AS_IT_CAME, RESHAPED, NESTED] = [0, 1, 2];

/** What became of a value's data. `{}`, `[]` and null have none. */
type Fate = "read" | "ignored" | "no data";

/** An instance may have getters that no list of keys shows. */
const hasNoData = (value: unknown): boolean =>
  value === null ||
  lengthOf(value) === 0 ||
  (isObject(value) && !!safely(() => isPlain(value) && !Object.keys(value).length));

/** What was taken of one value. With no `parts` and no `record`, it was taken whole. */
export class Taken {
  readonly value: unknown;
  /** How many levels of keys are recorded. What lies deeper counts as taken whole. */
  readonly levels: number;
  /** The keys that were read, each with what was taken of its value. */
  readonly parts = new Map<string, Taken>();
  /** The object that fields were looked for in. Its keys beyond `parts` were not read. */
  record: object | undefined = undefined;
  /** Whether those other keys reach the result all the same, as under `passthrough`. */
  keepsRest = false;
  reshaping = AS_IT_CAME;
  /** Whether a list holds it. To wrap it then changes that list's shape. */
  private isItem = false;
  private knownFate: Fate | undefined = undefined;

  constructor(value: unknown, levels: number) {
    this.value = value;
    this.levels = levels;
  }

  /** Records that a key is read, and gives the record for its value, if that is kept. */
  enter(key: Key, value: unknown): Taken | undefined {
    if (value === undefined) return undefined;
    const part = new Taken(value, this.levels - 1);
    part.isItem = typeof key === "number";
    // Two fields may each read a part of the same value.
    part.add(this.parts.get(`${key}`));
    this.parts.set(`${key}`, part);
    return part.levels ? part : undefined;
  }

  /** Records that a key was only passed on. */
  passOn(key: string): void {
    this.parts.delete(key);
    this.keepsRest = true;
  }

  /** Records that a value, if it is a container or an item, was read as one of another shape. */
  reshape(content: unknown, how = RESHAPED): void {
    if (isObject(content) || this.isItem) this.reshaping = Math.max(this.reshaping, how);
  }

  /** Adds what another reading took of the same value. */
  add(other: Taken | undefined): void {
    if (!other) return;
    for (const [key, part] of other.parts) {
      if (this.parts.get(key)?.fate !== "read") this.parts.set(key, part);
    }
    this.record ??= other.record;
    this.keepsRest ||= other.keepsRest;
    this.reshaping = Math.max(this.reshaping, other.reshaping);
  }

  /** True if the value is an object with keys, and no field was found among them. */
  get foundNoField(): boolean {
    return !!this.record && !this.parts.size && !hasNoData(this.record);
  }

  /** `{ id: 1 }` is ignored by `object({})`, and so are `[{ id: 1 }]` and `{ user: { id: 1 } }` around it. */
  get fate(): Fate {
    return (this.knownFate ??= this.findFate());
  }

  private findFate(): Fate {
    if (this.keepsRest) return "read";
    if (this.foundNoField) return "ignored";
    if (!this.parts.size) return hasNoData(this.record ?? this.value) ? "no data" : "read";
    let fate: Fate = "no data";
    for (const part of this.parts.values()) {
      if (part.fate === "ignored") fate = "ignored";
      // To find a field is to read it, even an empty one.
      else if (part.fate === "read" || this.record) return "read";
    }
    return fate;
  }

  /** How many keys of this value were read here, and left unread by another reading of it. */
  countLeftBy({ record, keepsRest, parts }: Taken): number {
    if (!record || keepsRest) return 0;
    const isWhole = !this.record && !this.parts.size;
    const keys = isWhole ? (keysOf(record) ?? []) : [...this.parts.keys()];
    return keys.filter((key) => !parts.has(key)).length;
  }
}
