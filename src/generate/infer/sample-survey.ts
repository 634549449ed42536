import { isFault } from "../../base/core/issue.js";
import { type Dictionary, isIndex, type Key, readKey } from "../../base/core/keys.js";
import { isDictionary } from "../../base/core/values.js";
import { readContainer } from "../../base/json/read.js";
import { fractionAt, withHintsOf } from "./hints.js";
import { TAG_VALUE } from "./objects.js";
import { classOfScalar, classOfText, PROSE } from "./sample-classes.js";

// Each of these lies just past a limit of inference, so that what is kept shows it to be passed.
const ENUM_WORDS = 12;
const TUPLE_CELLS = 33;
const TAG_VALUES = 63;
const FIELDS = 1001;
const DEPTH = 210;
/** How many items of a list are kept, new or not. */
export const HEAD = 100;

const TAG_NAME = /(type|kind|event|action|op|tag|object|typename|method|status)$/i;
// Tags within tags multiply the places. A key that is not named like a tag spends more of this.
const TAG_BUDGET = 3;
const MAX_WORD_LENGTH = 60;

/** What has been seen at one path, under some values of the tags on the way to it. */
class Sightings {
  readonly classes = new Set<string>();
  readonly budget: number;
  words?: Set<string>;
  /** The one length of all its lists, or -1 if they are no tuples. */
  length?: number;
  /** The keys that all its objects have. */
  required?: Set<string>;
  /** The keys that may still be tags, with a place for each value. */
  tags?: Map<string, Map<string, Sightings>>;
  fields?: Map<string, Sightings>;
  /** The place of every field, once the keys have proved to be data. */
  entries?: Sightings;
  private parts?: Map<string | number, Sightings>;

  constructor(budget: number) {
    this.budget = budget;
  }

  part(name: string | number): Sightings {
    let part = this.parts?.get(name);
    if (!part) (this.parts ??= new Map()).set(name, (part = new Sightings(this.budget)));
    return part;
  }
}

const costOf = (tag: string): number => (TAG_NAME.test(tag) ? 1 : 2);

/** Objects with indexes for keys may be read as lists, so they stand apart. */
function formOf(keys: readonly string[]): string {
  if (!keys.every(isIndex)) return "record";
  if (!keys.length) return "empty";
  return keys.every((key, index) => key === String(index)) ? "sequence" : "indexed";
}

/**
 * Looks at values, and counts what they show for the first time. Its places are at least as fine
 * as the groups that inference makes, so a value with no news fits wherever the others do.
 */
export class Survey {
  /** Grows whenever something new is seen. */
  news = 0;
  private readonly roots = [new Sightings(TAG_BUDGET)];

  /** Looks at the one sample in a box, and gives it without the repetitive parts of its long lists and maps. */
  sample(box: readonly unknown[]): unknown {
    return this.visitMember(box, 0, this.roots, -1);
  }

  /** As `sample`, for one item of a sample that is a long list. */
  item(box: readonly unknown[]): unknown {
    const places = this.roots.map((root) => {
      this.noteLength(root, Infinity);
      return root.part("items");
    });
    return this.visitMember(box, 0, places, 0);
  }

  private note(places: readonly Sightings[], name: string): void {
    for (const { classes } of places) {
      if (classes.has(name)) continue;
      classes.add(structuredClone(name));
      this.news++;
    }
  }

  private visitMember(
    holder: object,
    key: Key,
    places: readonly Sightings[],
    depth: number,
  ): unknown {
    if (fractionAt(holder, key) !== undefined) this.note(places, "written as a fraction");
    return this.visit((holder as Dictionary)[key], places, depth + 1);
  }

  private visit(value: unknown, places: readonly Sightings[], depth: number): unknown {
    if (depth > DEPTH) this.note(places, "deep");
    else if (typeof value === "string") this.visitText(value, places, depth);
    else if (Array.isArray(value)) return this.visitList(value, places, depth);
    else if (isDictionary(value)) return this.visitObject(value, places, depth);
    else this.note(places, classOfScalar(value));
    return value;
  }

  private visitText(text: string, places: readonly Sightings[], depth: number): void {
    const [, opening] = /^\s*([[{"])/.exec(text) ?? [];
    const content = opening && readContainer(text);
    if (content && !isFault(content)) {
      const inner = places.map((place) => place.part(`text ${opening}`));
      this.visit(content, inner, depth + 1);
      return;
    }
    const isAmongProse = places.every(({ classes }) => classes.has(PROSE));
    const name = classOfText(text, isAmongProse);
    this.note(places, name);
    if (name !== PROSE && name !== "truth") return;
    const word = text.slice(0, MAX_WORD_LENGTH);
    for (const place of places) {
      const words = (place.words ??= new Set());
      if (words.size >= ENUM_WORDS || words.has(word)) continue;
      words.add(structuredClone(word));
      this.news++;
    }
  }

  private noteLength(place: Sightings, length: number): void {
    const mayBeTuple = length < TUPLE_CELLS && (place.length ?? length) === length;
    const common = mayBeTuple ? length : -1;
    if (place.length !== common) this.news++;
    place.length = common;
  }

  private visitList(
    list: readonly unknown[],
    places: readonly Sightings[],
    depth: number,
  ): unknown[] {
    for (const place of places) this.noteLength(place, list.length);
    if (!list.length) this.note(places, "no items");
    const kept: unknown[] = [];
    list.forEach((_, index) => {
      const before = this.news;
      const inner = places.map((place) => place.part(place.length === -1 ? "items" : index));
      const thinned = this.visitMember(list, index, inner, depth);
      if (index < HEAD || this.news > before) kept.push(thinned);
    });
    return withHintsOf(list, kept);
  }

  /** The place for each key that may tag this object, by that key's value. */
  private variantsOf(object: Dictionary, keys: readonly string[], place: Sightings): Sightings[] {
    place.tags ??= new Map(
      keys
        .slice(0, FIELDS)
        .filter((key) => costOf(key) <= place.budget)
        .map((key) => [key, new Map()]),
    );
    const variants: Sightings[] = [];
    for (const [tag, byValue] of place.tags) {
      const value = readKey(object, tag);
      if (typeof value !== "string" || !TAG_VALUE.test(value) || byValue.size >= TAG_VALUES) {
        place.tags.delete(tag);
        this.news++;
        continue;
      }
      let variant = byValue.get(value);
      if (!variant) {
        variant = new Sightings(place.budget - costOf(tag));
        byValue.set(structuredClone(value), variant);
      }
      variants.push(variant);
    }
    return variants;
  }

  private noteAbsent(object: Dictionary, keys: readonly string[], place: Sightings): void {
    if (!place.required) this.news++;
    place.required ??= new Set(keys.slice(0, FIELDS));
    for (const key of place.required) {
      if (Object.hasOwn(object, key)) continue;
      place.required.delete(key);
      this.news++;
    }
  }

  private fieldOf(place: Sightings, key: string): Sightings {
    if (place.entries) return place.entries;
    const fields = (place.fields ??= new Map<string, Sightings>());
    let field = fields.get(key);
    if (field) return field;
    fields.set(key, (field = new Sightings(place.budget)));
    if (fields.size >= FIELDS) {
      place.entries = field;
      fields.clear();
      place.tags?.clear();
    }
    return field;
  }

  private visitObject(object: Dictionary, outer: readonly Sightings[], depth: number): Dictionary {
    const keys = Object.keys(object);
    const form = formOf(keys);
    const places: Sightings[] = [];
    for (const place of outer) {
      const own = place.part(form);
      places.push(own, ...this.variantsOf(object, keys, own));
    }
    for (const place of places) this.noteAbsent(object, keys, place);
    const kept: [string, unknown][] = [];
    let isChanged = false;
    keys.forEach((key, index) => {
      const before = this.news;
      const inner = places.map((place) => this.fieldOf(place, key));
      const thinned = this.visitMember(object, key, inner, depth);
      // A key that is no index stays, if it alone tells a record from a list.
      const isTelling = index >= FIELDS && !isIndex(key) && isIndex(keys[index - 1] as string);
      if (index < FIELDS || isTelling || this.news > before) kept.push([key, thinned]);
      isChanged ||= thinned !== object[key];
    });
    return isChanged || kept.length < keys.length
      ? withHintsOf(object, Object.fromEntries(kept))
      : object;
  }
}
