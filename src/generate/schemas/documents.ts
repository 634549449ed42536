// The documents that schemas come from, and the references between their parts.
import { type Dictionary, readKey, safely } from "../../base/core/keys.js";
import { parsePath } from "../../base/core/path.js";
import { printable, quote, shorten } from "../../base/core/text.js";
import { isDictionary, isObject } from "../../base/core/values.js";

/** Where an object stands in a document. */
export interface Whereabouts {
  /** The URL that the document was read from. */
  readonly file: string;
  /** The URL that its references start from, which an `$id` may have changed. */
  readonly base: string;
  readonly parent?: Whereabouts;
  readonly key?: string;
  /** The nearest `$schema`. */
  readonly draft?: unknown;
}

/** Gives the document at a URL, or else why it cannot. */
export type Loader = (url: URL) => { readonly document: unknown } | string;

/** Keywords whose values are data, and those whose keys are names and not keywords. */
const DATA = new Set(["enum", "const", "default", "example", "examples"]);
const NAMED = /^(\w*[pP]roperties|definitions|\$defs|schemas|responses|dependen\w+)$/;

const withoutFragment = ({ href }: URL): string => href.replace(/#.*/s, "");

export const keysTo = (place: Whereabouts | undefined): string[] => {
  const keys: string[] = [];
  for (let at = place; at?.key !== undefined; at = at.parent) keys.push(at.key);
  return keys.reverse();
};

export class Documents {
  private readonly places = new Map<object, Whereabouts>();
  /** By URL: the documents, and the schemas that have an `$id` or an anchor. */
  private readonly known = new Map<string, unknown>();
  private readonly failures = new Map<string, string>();
  private readonly load: Loader;

  constructor(load: Loader) {
    this.load = load;
  }

  add(file: string, document: unknown): void {
    this.known.set(file, document);
    const pending: [unknown, Whereabouts, hasNames: boolean][] = [
      [document, { file, base: file }, false],
    ];
    for (let next; (next = pending.pop());) {
      const [value, given, hasNames] = next;
      if (!isObject(value) || this.places.has(value)) continue;
      const place = isDictionary(value) && !hasNames ? this.identify(value, given) : given;
      this.places.set(value, place);
      for (const [key, part] of Object.entries(value).reverse()) {
        if (!isObject(part) || (!hasNames && DATA.has(key))) continue;
        const holdsNames = !hasNames && key !== "additionalProperties" && NAMED.test(key);
        pending.push([part, { ...place, parent: place, key }, holdsNames]);
      }
    }
  }

  placeOf(part: object): Whereabouts | undefined {
    return this.places.get(part);
  }

  /** What a reference in `holder` points to, or why that cannot be found. */
  resolve(reference: string, holder: object): { readonly target: unknown } | string {
    const { base, file } = this.places.get(holder) ?? {};
    const failure = (cause: string): string =>
      `the reference ${quote(shorten(reference, 200))} ${cause}`;
    const [url, beside] = [base, file].map((start) => safely(() => new URL(reference, start)));
    if (!url) return failure("is not a URL");
    // A file may give itself an address on the web, and still mean the files beside it.
    const found = [url, beside ?? url].find((each) => this.has(each));
    if (!found) return failure(this.failures.get(withoutFragment(beside ?? url)) as string);
    const target = this.follow(found);
    return target === undefined ? failure("points to nothing") : { target };
  }

  /** Notes the URLs that a schema gives itself, and gives its place with the base that they set. */
  private identify(schema: Dictionary, place: Whereabouts): Whereabouts {
    const draft = schema.$schema ?? place.draft;
    // Up to draft 7, nothing beside a reference counts.
    const isIgnored = "$ref" in schema && !/20\d\d-\d\d/.test(draft as string) && place.parent;
    const { $id, $anchor } = schema;
    const url = typeof $id === "string" && !isIgnored && safely(() => new URL($id, place.base));
    const base = url ? withoutFragment(url) : place.base;
    if (url && !this.known.has(url.hash ? url.href : base)) {
      this.known.set(url.hash ? url.href : base, schema);
    }
    if (typeof $anchor === "string") this.known.set(`${base}#${$anchor}`, schema);
    return { ...place, base, draft };
  }

  /** Whether the document of a URL is known, or could be loaded now. */
  private has(url: URL): boolean {
    const address = withoutFragment(url);
    if (!this.known.has(address) && !this.failures.has(address)) {
      const loaded = this.load(new URL(address));
      if (typeof loaded === "string") this.failures.set(address, loaded);
      else this.add(address, loaded.document);
    }
    return this.known.has(address);
  }

  private follow(url: URL): unknown {
    const pointer = safely(() => decodeURIComponent(url.hash.slice(1))) ?? url.hash.slice(1);
    const root = this.known.get(withoutFragment(url));
    if (pointer && !pointer.startsWith("/")) {
      return this.known.get(`${this.places.get(root as object)?.base}#${pointer}`);
    }
    return (parsePath(pointer) ?? []).reduce<unknown>(
      (holder, key) => (isObject(holder) ? readKey(holder, key) : undefined),
      root,
    );
  }
}

/** A place as a JSON Pointer, to show. */
export const pointerTo = (place: Whereabouts | undefined): string =>
  printable(
    shorten(["#", ...keysTo(place).map((key) => key.replaceAll("/", "~1"))].join("/"), 200),
  );
