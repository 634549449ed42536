// Turns schemas into plans.
import { isDictionary } from "../../base/core/values.js";
import { type Definition, type Plan, UNKNOWN, withNote } from "../plan/plan.js";
import { discriminatorOf } from "./discriminator.js";
import { docOf } from "./docs.js";
import { type Documents, keysTo } from "./documents.js";
import type { Schema } from "./keywords.js";
import { exactlyOne, NEVER, withCheck } from "./literal.js";
import { type Choice, PartReader, type Parts } from "./parts.js";
import type { Manner, Reading, Nesting } from "./reading.js";
import type { UnionHint } from "./tags.js";
import { typedPlan } from "./typed.js";
import { unionOf } from "./unions.js";

export interface ConverterOptions {
  readonly documents: Documents;
  readonly manner: Manner;
  readonly isRequest?: boolean;
  /** Schemas that are only a name for another, and share its definition. */
  readonly standsFor?: ReadonlyMap<Schema, Schema>;
  /** Told of what cannot be followed. It may throw. */
  readonly onFault: (message: string, at: Schema) => void;
}

/** Deeper than this, the compiler gives up on the types. */
const MAX_DEPTH = 40;
/** Unions side by side multiply their options. */
const MAX_COMBINATIONS = 2000;
const MAX_STEPS = 1_000_000;

export class TooComplex extends TypeError {}

/** A conversion that has begun. It has a definition once it has turned out to recurse. */
interface Conversion {
  isOpen: boolean;
  plan?: Plan;
  definition?: Definition;
}

export class Converter implements Reading {
  readonly manner: Manner;
  readonly isRequest: boolean;
  readonly parts: PartReader;
  /** Each definition, with the schema that it is for, if it has just one. */
  readonly definitions = new Map<Definition, Schema | undefined>();
  /** What is known of each union, by its list of options. */
  readonly hints = new Map<readonly Plan[], UnionHint>();
  private readonly options: ConverterOptions;
  private readonly byTarget = new Map<Schema, Definition>();
  private readonly waiting: [Schema, Definition][] = [];
  private readonly entries = new Map<string, Conversion>();
  private readonly remembered = new Map<string, Plan | undefined>();
  private steps = 0;

  constructor(options: ConverterOptions) {
    this.options = options;
    this.manner = options.manner;
    this.isRequest = !!options.isRequest;
    this.parts = new PartReader(options.documents, options.manner === "literal");
  }

  /** The definition of a schema. Its plan is there after `finish`. */
  define(given: Schema): Definition {
    const target = this.options.standsFor?.get(given) ?? given;
    let definition = this.byTarget.get(target);
    if (!definition) {
      definition = { plan: UNKNOWN, doc: docOf([target, given]) };
      this.byTarget.set(target, definition);
      this.definitions.set(definition, target);
      this.waiting.push([target, definition]);
    }
    return definition;
  }

  /** Converts what has been defined. One at a time, so that a long chain of references needs no stack. */
  finish(): void {
    for (const [target, definition] of this.waiting) {
      const words = keysTo(this.options.documents.placeOf(target)).slice(-1);
      const plan = this.convert([target], [], { words, depth: 0 }, target);
      definition.plan = this.asRoot(plan ?? this.nothing([target]));
    }
    this.waiting.length = 0;
  }

  /** A plan that stands on its own. A tolerant one is lenient. */
  asRoot(plan: Plan): Plan {
    const isLenient = this.manner === "tolerant" && plan.kind !== "unknown";
    return isLenient ? { ...plan, lenient: {} } : plan;
  }

  planFor(schemas: readonly unknown[], spot: Nesting): Plan | undefined {
    return this.convert(schemas, [], spot);
  }

  someFor(schemas: readonly unknown[], spot: Nesting): Plan {
    return { ...(this.planFor(schemas, spot) ?? this.nothing(schemas)) };
  }

  remember(key: string, make: () => Plan | undefined): Plan | undefined {
    if (!this.remembered.has(key)) this.remembered.set(key, make());
    return this.remembered.get(key);
  }

  complain(plan: Plan, message: string, at: Schema): Plan {
    this.options.onFault(message, at);
    return withNote(plan, `${message.charAt(0).toUpperCase()}${message.slice(1)}.`);
  }

  private nothing(schemas: readonly unknown[]): Plan {
    if (this.manner === "literal") return NEVER;
    return this.complain(UNKNOWN, "no value fits this schema", schemas.find(isDictionary) ?? {});
  }

  /** `made` are the choices that led here, and `own` is the schema that is being defined. */
  private convert(
    schemas: readonly unknown[],
    made: readonly Choice[],
    spot: Nesting,
    own?: Schema,
  ): Plan | undefined {
    if (++this.steps > MAX_STEPS) throw new TooComplex("the schemas combine in too many ways");
    const parts = this.parts.of(schemas);
    const [fault] = parts.faults;
    if (fault) return this.complain(UNKNOWN, ...fault);
    const key = this.parts.keyOf(parts, made);
    const isNullable = (some: Parts): boolean =>
      this.manner !== "literal" && this.parts.mentionsNull(some);
    const named = parts.targets.find((target) => {
      const its = this.parts.of([target]);
      // A definition that was only a reference to itself would have no meaning.
      return !(own && its.all.includes(own)) && this.parts.keyOf(its) === key;
    });
    if (named) {
      const nullable = isNullable(parts) && !isNullable(this.parts.of([named]));
      return { kind: "ref", to: this.define(named), nullable };
    }
    if (spot.depth > MAX_DEPTH) {
      const message = `schemas nest over ${MAX_DEPTH} levels deep here`;
      return this.complain(UNKNOWN, message, parts.all.at(-1) ?? {});
    }
    const plan = this.once(key, spot, () => {
      const [choice] = this.parts.choicesIn(parts, made);
      return choice ? this.choose(choice, schemas, made, spot) : typedPlan(parts, spot, this);
    });
    if (!isNullable(parts)) return plan;
    return !plan || plan.kind === "null" ? { kind: "null" } : { ...plan, nullable: true };
  }

  /** Converts what has this key only once. If it is asked for meanwhile, it becomes a definition. */
  private once(key: string, { words }: Nesting, make: () => Plan | undefined): Plan | undefined {
    let entry = this.entries.get(key);
    if (entry?.isOpen) {
      entry.definition ??= { plan: { ...UNKNOWN, words } };
      this.definitions.set(entry.definition, undefined);
    } else if (!entry) {
      this.entries.set(key, (entry = { isOpen: true }));
      entry.plan = make();
      entry.isOpen = false;
      if (entry.definition) entry.definition.plan = this.asRoot(entry.plan ?? this.nothing([]));
    }
    return entry.definition ? { kind: "ref", to: entry.definition } : entry.plan;
  }

  /** A union with an option for each of a choice's, which also satisfies the schemas around it. */
  private choose(
    choice: Choice,
    schemas: readonly unknown[],
    before: readonly Choice[],
    spot: Nesting,
  ): Plan | undefined {
    const { keyword, holder } = choice;
    const made = [...before, choice];
    const combinations = before.reduce((count, { options }) => count * options.length, 1);
    if (combinations > MAX_COMBINATIONS || before.length > MAX_DEPTH) {
      return this.complain(UNKNOWN, `"${keyword}" has too many combinations here`, holder);
    }
    if (this.manner === "literal" && this.parts.loops(choice)) {
      return this.complain(UNKNOWN, `"${keyword}" leads back to itself`, holder);
    }
    const converted = choice.options.flatMap((option) => {
      const plan = this.convert([...schemas, option], made, spot);
      return plan ? { option, plan } : [];
    });
    const plans = converted.map(({ plan }) => plan);
    const plan = unionOf(plans, spot.words);
    if (plan?.kind === "union") {
      const tag = discriminatorOf(holder, converted, this.options.documents, this.parts);
      this.hints.set(plan.options, {
        opens: this.manner === "tolerant",
        mayFitSeveral: keyword === "anyOf",
        ...tag,
      });
    }
    const isExclusive = this.manner === "literal" && keyword === "oneOf" && plans.length > 1;
    return plan && isExclusive ? withCheck(plan, exactlyOne(plans)) : plan;
  }
}
