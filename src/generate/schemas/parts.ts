// A value often has several schemas to satisfy at once: through `$ref`, `allOf`, or the option of a
// union. They are never merged into one. They are listed, as the "parts", and read side by side.
import { isDictionary } from "../../base/core/values.js";
import type { Documents } from "./documents.js";
import {
  argumentsOf,
  draftOf,
  isBinary,
  keywordsIn,
  objectionTo,
  type Schema,
  type TypeName,
  TYPES,
} from "./keywords.js";

/** The schema `false`. */
export const NOTHING: Schema = { enum: [] };

/** The options of an `anyOf` or a `oneOf`. */
export interface Choice {
  readonly keyword: "anyOf" | "oneOf";
  readonly options: readonly unknown[];
  readonly holder: Schema;
}

export interface Parts {
  /** Each after those that it includes. */
  readonly all: readonly Schema[];
  /** Those that a reference led to, the outermost first. */
  readonly targets: readonly Schema[];
  /** What could not be followed, and where. */
  readonly faults: readonly (readonly [message: string, at: Schema])[];
}

const STRUCTURE = ["$ref", "allOf", "anyOf", "oneOf", "type"];
const MAX_CHAIN = 200;

/** Whether a schema says more than its type, and than what its other parts say. */
const saysMore = (schema: Schema): boolean =>
  schema.format !== undefined ||
  isBinary(schema) ||
  keywordsIn(schema).some((key) => !STRUCTURE.includes(key));

function statedTypes({ type, nullable }: Schema): TypeName[] | undefined {
  const names = [type].flat().map((name) => (name === "file" ? "string" : String(name)));
  const types = TYPES.filter((name) => names.some((given) => given.toLowerCase() === name));
  if (nullable === true && types.length) types.push("null");
  return types.length ? types : undefined;
}

/** The types that two lists have in common. Every integer is a number. */
const commonTypes = (a: readonly TypeName[], b: readonly TypeName[]): TypeName[] =>
  TYPES.filter((type) =>
    [a, b].every((own) => own.includes(type) || (type === "integer" && own.includes("number"))),
  );

/** Finds the parts of schemas. A `literal` reader follows the standard; any other forgives. */
export class PartReader {
  private readonly documents: Documents;
  private readonly isLiteral: boolean;
  private readonly ids = new Map<unknown, number>();
  private readonly known = new Map<unknown, Parts>();

  constructor(documents: Documents, isLiteral: boolean) {
    this.documents = documents;
    this.isLiteral = isLiteral;
  }

  idOf(part: unknown): number {
    if (!this.ids.has(part)) this.ids.set(part, this.ids.size);
    return this.ids.get(part) as number;
  }

  of(schemas: readonly unknown[]): Parts {
    if (schemas.length !== 1) return this.gather(schemas);
    const parts = this.known.get(schemas[0]) ?? this.gather(schemas);
    this.known.set(schemas[0], parts);
    return parts;
  }

  /** The types that the parts allow; undefined if none states any. */
  typesOf({ all }: Parts): TypeName[] | undefined {
    const lists = all.map(statedTypes).filter((types) => !!types);
    if (!lists.length) return undefined;
    let types = lists.reduce(commonTypes);
    // A description that states two types for one value means one of them.
    if (!types.length && !this.isLiteral) types = [...new Set(lists.flat())];
    const isSaidApart = (type: TypeName): boolean =>
      type === "integer" ? types.includes("number") : type === "null" && !this.isLiteral;
    return types.length > 1 ? types.filter((type) => !isSaidApart(type)) : types;
  }

  /** Whether any part speaks of null, in one of the ways that descriptions have for it. */
  mentionsNull({ all }: Parts): boolean {
    return all.some(
      (part) =>
        part.nullable === true ||
        part["x-nullable"] === true ||
        [part.type].flat().some((type) => type === "null" || type === null) ||
        (Array.isArray(part.enum) && part.enum.includes(null)),
    );
  }

  /** Whether an option holds for every value that the parts allow, as when a `Cat` is a `Pet`. */
  includes({ all }: Parts, option: unknown): boolean {
    const own = this.of([option]);
    const isEmpty = (part: Schema): boolean =>
      keywordsIn(part).every((key) => key === "$ref" || key === "allOf");
    return !own.faults.length && own.all.every((part) => all.includes(part) || isEmpty(part));
  }

  /** The choices that the parts leave open. */
  choicesIn(parts: Parts, made: readonly Choice[]): Choice[] {
    const choices = parts.all.flatMap((holder) =>
      (["oneOf", "anyOf"] as const).flatMap((keyword) =>
        argumentsOf<unknown[]>([holder], keyword).map((options) => ({ keyword, options, holder })),
      ),
    );
    return choices.filter(({ keyword, options }) => {
      if (made.some((choice) => choice.options === options)) return false;
      if (this.isLiteral && keyword === "oneOf") return true;
      const isMet = options.some((option) => this.includes(parts, option));
      return !isMet && (this.isLiteral || options.length > 0);
    });
  }

  /** Whether a choice comes up again in one of its own options, for the same value. */
  loops(choice: Choice): boolean {
    const met = new Set<unknown>(choice.options);
    for (const option of met) {
      const { all } = this.of([option]);
      if (all.includes(choice.holder)) return true;
      for (const keyword of ["oneOf", "anyOf"]) {
        for (const next of argumentsOf<unknown[]>(all, keyword).flat()) met.add(next);
      }
    }
    return false;
  }

  /** A text that two lists of parts share only if they say the same. */
  keyOf(parts: Parts, made: readonly Choice[] = []): string {
    const open = this.choicesIn(parts, made).map(({ options }) => options);
    const ids = [...parts.all.filter(saysMore), ...open].map((part) => this.idOf(part));
    return `${ids.sort().join()} ${this.typesOf(parts)?.join() ?? "any"}`;
  }

  isSame(a: unknown, b: unknown): boolean {
    return this.keyOf(this.of([a])) === this.keyOf(this.of([b]));
  }

  private gather(schemas: readonly unknown[]): Parts {
    const all: Schema[] = [];
    const targets: Schema[] = [];
    const faults: [string, Schema][] = [];
    const met = new Set<Schema>();

    const add = (given: unknown, depth: number): void => {
      const schema = given === false ? NOTHING : given;
      if (!isDictionary(schema) || met.has(schema)) return;
      met.add(schema);
      if (depth > MAX_CHAIN) return void faults.push(["its references go too deep", schema]);
      const { $ref } = schema;
      const address = this.documents.placeOf(schema)?.draft;
      const isAlone = this.isLiteral && typeof $ref === "string" && (draftOf(address) ?? 8) <= 7;
      const objection = this.isLiteral && !isAlone && objectionTo(schema, address);
      if (objection) faults.push([objection, schema]);
      if (typeof $ref === "string") {
        const found = this.documents.resolve($ref, schema);
        if (typeof found === "string") faults.push([found, schema]);
        else if (!isDictionary(found.target) && typeof found.target !== "boolean") {
          faults.push(["a reference points to something that is no schema", schema]);
        } else {
          if (isDictionary(found.target)) targets.push(found.target);
          add(found.target, depth + 1);
        }
      }
      if (isAlone) return;
      for (const part of Array.isArray(schema.allOf) ? schema.allOf : []) add(part, depth + 1);
      all.push(schema);
    };
    for (const schema of schemas) add(schema, 0);
    return { all, targets, faults };
  }
}
