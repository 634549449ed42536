import { once } from "../../base/core/once.js";
import { isDictionary } from "../../base/core/values.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import type { Schema } from "../../resolver/rules/rule.js";
import { nothing, type Openness } from "./context.js";

/** A place for the definitions of many schemas, in a document that holds them all. */
export interface Home {
  /** The object that the definitions are added to, under names that it does not have yet. */
  readonly into: Record<string, unknown>;
  /** Where that object will be, such as `"#/components/schemas"`. */
  readonly at: string;
}

/** A node as it is described in one place. As a part of an intersection it needs its own definition. */
export interface Variant {
  readonly node: Node;
  readonly openness: Openness;
}

export const variantsOf: (node: Node) => Record<Openness, Variant> = /* @__PURE__ */ once(
  (node: Node) => ({
    none: { node, openness: "none" },
    top: { node, openness: "top" },
    deep: { node, openness: "deep" },
  }),
);

const MAX_DEFINITIONS = 10_000;

type Written = WeakMap<Variant, { readonly name: string; readonly schema: unknown }>;

/** What earlier calls wrote to an object, by the manner in which they described the nodes. */
const writtenTo = /* @__PURE__ */ once<object, Map<string, Written>>(() => new Map());

export function checkHome({ into, at }: Partial<Home>): Home {
  if (isDictionary(into) && typeof at === "string" && /^[^#\s]*#(\/[^#\s]*)?$/.test(at)) {
    return { into, at: at.replace(/\/$/, "") };
  }
  throw new TypeError(
    'toJSONSchema: definitions must be such as { into: {}, at: "#/components/schemas" }',
  );
}

/** Whether a definition is a reference that leads back to it through nothing but references. */
function isRing(start: string, schemas: Map<unknown, Schema>): boolean {
  const seen = new Set<unknown>();
  let next: unknown = start;
  while (next !== undefined && !seen.has(next)) {
    seen.add(next);
    next = schemas.get(next)?.$ref;
  }
  return next === start;
}

/** The nodes that one call of `toJSONSchema` refers to. */
export class Definitions {
  private readonly added = new Map<Variant, string>();
  private readonly earlier: Written;
  private readonly home: Home;
  private count = 0;

  /** Calls with the same `manner` describe a node alike, and so share its definition. */
  constructor(home: Home, manner: string) {
    const byManner = writtenTo(home.into);
    const key = `${manner} ${home.at}`;
    this.home = home;
    this.earlier = byManner.get(key) ?? new WeakMap();
    byManner.set(key, this.earlier);
  }

  /** A variant's name, if it has one. */
  nameOf(variant: Variant): string | undefined {
    const known = this.earlier.get(variant);
    // The object is the caller's, who may have changed it since.
    return known && this.home.into[known.name] === known.schema
      ? known.name
      : this.added.get(variant);
  }

  refer(variant: Variant): Schema {
    return { $ref: this.addressOf(this.nameOf(variant) ?? this.add(variant)) };
  }

  /** Writes the new definitions to their home: all of them or, if one throws, none. */
  write(describe: (variant: Variant) => Schema): void {
    const schemas = new Map<unknown, Schema>();
    // Describing one may refer to more, which this loop then reaches too.
    for (const [variant, name] of this.added) schemas.set(this.addressOf(name), describe(variant));
    for (const [variant, name] of this.added) {
      const address = this.addressOf(name);
      const schema = isRing(address, schemas) ? nothing() : schemas.get(address);
      this.home.into[name] = schema;
      this.earlier.set(variant, { name, schema });
    }
  }

  private addressOf(name: string): string {
    return `${this.home.at}/${name}`;
  }

  private add(variant: Variant): string {
    if (this.added.size >= MAX_DEFINITIONS) {
      throw new TypeError(
        "toJSONSchema: a lazy resolver is built anew at each level; keep it in a constant",
      );
    }
    while (Object.hasOwn(this.home.into, `schema${this.count}`)) this.count++;
    const name = `schema${this.count++}`;
    this.added.set(variant, name);
    return name;
  }
}
