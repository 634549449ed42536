// What a literal reading needs beyond the stock kinds and rules.
import { readBigint, readInteger, readNumber } from "../../base/convert/number.js";
import { certain } from "../../base/convert/reading.js";
import type { Dictionary } from "../../base/core/keys.js";
import { quote } from "../../base/core/text.js";
import { isDictionary } from "../../base/core/values.js";
import { scalar } from "../../resolver/kinds/helpers/scalar.js";
import { unknown } from "../../resolver/kinds/unknown.js";
import { define, type Resolver } from "../../resolver/resolver.js";
import { unique } from "../../resolver/rules/unique.js";
import { typeOf } from "../../wrapper/type.js";
import type { Plan } from "../plan/plan.js";
import { argumentsOf, patternOf, type Schema, type TypeName } from "./keywords.js";

/** The plan of the schema `false`. Unlike `never()`, it has a stand-in. */
export const NEVER: Plan = {
  kind: "computed",
  items: [],
  make: () => unknown().constraint(() => "no value is allowed here"),
};

/** To JSON Schema a number has any size, so a bigint is one, and 1e300 is an integer. */
export function anyNumber(name: "number" | "integer"): Plan {
  const isOfType = name === "number" ? Number.isFinite : Number.isInteger;
  const read = name === "number" ? readNumber : readInteger;
  const kind = scalar({
    name,
    blank: 0,
    readsBy: "decimal",
    fits: (value) => typeof value === "bigint" || isOfType(value),
    convert: (value, dialect) =>
      certain(read(value, dialect)) ?? certain(readBigint(value, dialect)) ?? read(value, dialect),
  });
  return { kind: "computed", items: [], type: "number", make: () => define(kind) };
}

/** A plan that reads each value by the plan for its own type, and so never converts one to another. */
export function byType(plans: ReadonlyMap<TypeName, Plan>): Plan {
  const types = [...plans.keys()].map((type) => (type === "object" ? "dictionary" : type));
  const make = (...resolvers: Resolver[]): Resolver => {
    const other = unknown();
    return other.flatMap((value) => resolvers[types.indexOf(typeOf(value))] ?? other);
  };
  return { kind: "computed", items: [...plans.values()], make };
}

type Verdict = boolean | string;

/** A rule on a result, which may ask the resolvers of some plans about it or its parts. */
export interface Check {
  readonly keyword: string;
  readonly plans: readonly Plan[];
  readonly test: (value: unknown, ...asked: Resolver[]) => Verdict;
}

export const withCheck = (plan: Plan, { keyword, plans, test }: Check): Plan => ({
  kind: "computed",
  keyword,
  items: [plan, ...plans],
  make(own, ...asked) {
    if (test(null, ...asked) === true) return own.constraint((value) => test(value, ...asked));
    // No constraint runs on null, so the value goes past this one in a list.
    const wrap = (value: unknown): unknown[] => [value];
    const unwrap = ([value]: unknown[]): unknown => value;
    return own
      .map(wrap, unwrap)
      .constraint(([value]) => test(value, ...asked))
      .map(unwrap, wrap);
  },
});

export const exactlyOne = (plans: readonly Plan[]): Check => ({
  keyword: "oneOf",
  plans,
  test: (value, ...options) =>
    options.filter((option) => option.is(value)).length < 2 ||
    "must match only one option of oneOf",
});

type PlanFor = (schema: unknown) => Plan;
type Maker = (argument: never, schema: Schema, planFor: PlanFor) => Omit<Check, "keyword">;

const onObjects =
  (test: (value: Dictionary, ...asked: Resolver[]) => Verdict): Check["test"] =>
  (value, ...asked) =>
    !isDictionary(value) || test(value, ...asked);

const dependent: Maker = (table: Dictionary, _, planFor) => {
  const keys = Object.keys(table);
  return {
    plans: Object.values(table).map((required) =>
      planFor(Array.isArray(required) ? { type: "object", required } : required),
    ),
    test: onObjects((value, ...needs) => {
      const key = keys.find((own, index) => Object.hasOwn(value, own) && !needs[index]?.is(value));
      return key === undefined || `lacks what the key ${quote(key)} depends on`;
    }),
  };
};

const CHECKS: Record<string, Maker> = {
  not: (schema, _, planFor) => ({
    plans: [planFor(schema)],
    test: (value, other) => !other.is(value) || 'must not match the schema under "not"',
  }),
  if: (condition, schema, planFor) => ({
    plans: [condition, schema.then ?? true, schema.else ?? true].map(planFor),
    test(value, test, then, otherwise) {
      const [keyword, branch] = test.is(value) ? ["then", then] : ["else", otherwise];
      return branch.is(value) || `must match the schema under "${keyword}"`;
    },
  }),
  contains: (item, { minContains = 1, maxContains = Infinity }, planFor) => ({
    plans: [planFor(item)],
    test(value, wanted) {
      if (!Array.isArray(value)) return true;
      const count = value.filter((each) => wanted.is(each)).length;
      if (count < Number(minContains)) return 'has too few items that match "contains"';
      return count <= Number(maxContains) || 'has too many items that match "contains"';
    },
  }),
  minProperties: (size: number) => ({
    plans: [],
    test: onObjects((value) => Object.keys(value).length >= size || `needs ${size} or more keys`),
  }),
  maxProperties: (size: number) => ({
    plans: [],
    test: onObjects((value) => Object.keys(value).length <= size || `has over ${size} keys`),
  }),
  propertyNames: (schema, _, planFor) => ({
    plans: [planFor(schema)],
    test: onObjects((value, name) => {
      const key = Object.keys(value).find((own) => !name.is(own));
      return key === undefined || `the key ${quote(key)} does not match "propertyNames"`;
    }),
  }),
  patternProperties(table: Dictionary, { properties = {}, additionalProperties = true }, planFor) {
    const patterns = Object.keys(table).map(patternOf);
    return {
      plans: [additionalProperties, ...Object.values(table)].map(planFor),
      test: onObjects((value, other, ...patterned) => {
        const key = Object.keys(value).find((own) => {
          const asked = patterned.filter((_, index) => patterns[index]?.test(own));
          if (!asked.length && !Object.hasOwn(properties as object, own)) asked.push(other);
          return !asked.every((resolver) => resolver.is(value[own]));
        });
        return key === undefined || `the key ${quote(key)} does not match "patternProperties"`;
      }),
    };
  },
  dependencies: dependent,
  dependentRequired: dependent,
  dependentSchemas: dependent,
};

/** The keywords that only a check can follow. */
export const CHECKED = Object.keys(CHECKS);

export const checksOf = (parts: readonly Schema[], planFor: PlanFor): Check[] =>
  parts.flatMap((part) =>
    Object.entries(CHECKS).flatMap(([keyword, make]) =>
      argumentsOf<never>([part], keyword).map((given) => ({
        keyword,
        ...make(given, part, planFor),
      })),
    ),
  );

/** The check for an `enum` or a `const` that lists a container. */
export function oneOfValues(members: readonly unknown[]): Check {
  const differ = unique();
  return {
    keyword: "enum",
    plans: [],
    test: (value) =>
      members.some((member) => differ([member, value]) !== true) || "must be a listed value",
  };
}
