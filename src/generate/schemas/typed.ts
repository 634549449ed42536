// The plan for parts that leave no choice open: one plan for each type that they allow.
import { type Member, type Plan, UNKNOWN } from "../plan/plan.js";
import { arrayPlan, MORE_KEYS, objectPlan } from "./containers.js";
import {
  keywordsIn,
  patternOf,
  type Schema,
  typeAbout,
  type TypeName,
  UNSUPPORTED,
} from "./keywords.js";
import { byType, CHECKED, checksOf, oneOfValues, withCheck } from "./literal.js";
import type { Parts } from "./parts.js";
import { below, type Reading, type Nesting } from "./reading.js";
import { memberLists, membersOf, scalarPlan } from "./scalars.js";
import { unionOf } from "./unions.js";

function planOfType(type: TypeName, parts: Parts, spot: Nesting, reading: Reading): Plan {
  if (type === "object") return objectPlan(parts, spot, reading);
  return type === "array" ? arrayPlan(parts, spot, reading) : scalarPlan(parts.all, type, reading);
}

function enumPlan(members: readonly (Member | null)[], spot: Nesting, reading: Reading): Plan[] {
  const values = members.filter((member) => member !== null);
  const isOpen = reading.manner === "tolerant";
  return [
    ...(values.length ? [{ kind: "enum", values, isOpen, words: spot.words } as const] : []),
    ...(values.length < members.length ? [{ kind: "null" } as const] : []),
  ];
}

/** The types that the keywords of some parts are about. */
const typesAbout = (all: readonly Schema[]): TypeName[] => [
  ...new Set(all.flatMap(keywordsIn).flatMap((keyword) => typeAbout(keyword) ?? [])),
];

/** The plan for parts that state no type. A description means the one that its keywords are about. */
function untypedPlan(parts: Parts, spot: Nesting, reading: Reading): Plan | undefined {
  const plans = (types: TypeName[]): [TypeName, Plan][] =>
    types.map((type) => [type, planOfType(type, parts, spot, reading)]);
  const types = typesAbout(parts.all);
  if (reading.manner === "literal") return types.length ? byType(new Map(plans(types))) : UNKNOWN;
  const listing = parts.all.find(({ items }) => Array.isArray(items));
  if (listing) {
    const message = '"items" lists schemas but there is no type, so it may not mean a list';
    return reading.complain(UNKNOWN, message, listing);
  }
  const containers = plans(types.filter((type) => type === "object" || type === "array"));
  return containers.length ? unionOf([...new Map(containers).values()], spot.words) : UNKNOWN;
}

/** A plan with a comment for each keyword that printed code cannot follow. */
function withOmissions(plan: Plan, { all }: Parts, reading: Reading): Plan {
  // A tolerant plan leaves out every bound by design, so only what may shape a value is missed.
  const isShapeOnly = reading.manner === "tolerant" && plan.kind !== "unknown";
  const missed = isShapeOnly ? MORE_KEYS : [...CHECKED, ...UNSUPPORTED];
  let result = plan;
  for (const part of all) {
    if (reading.manner === "strict" && part.pattern !== undefined && !patternOf(part.pattern)) {
      result = reading.complain(
        result,
        "a pattern is not followed, since JavaScript cannot read it",
        part,
      );
    }
    if (reading.manner === "strict" && part.enum && !/^(enum|null)$/.test(plan.kind)) {
      result = reading.complain(
        result,
        "an enum is not followed, since its members are not of its type",
        part,
      );
    }
    for (const keyword of keywordsIn(part).filter((each) => missed.includes(each))) {
      result = reading.complain(result, `the keyword "${keyword}" is not followed`, part);
    }
  }
  return result;
}

export function typedPlan(parts: Parts, spot: Nesting, reading: Reading): Plan | undefined {
  const { all } = parts;
  const types = reading.parts.typesOf(parts);
  const members = membersOf(all, types, reading);
  const options = members
    ? enumPlan(members, spot, reading)
    : types?.map((type) => planOfType(type, parts, spot, reading));
  const plan = options ? unionOf(options, spot.words) : untypedPlan(parts, spot, reading);
  if (!plan || reading.manner !== "literal") return plan && withOmissions(plan, parts, reading);
  const planFor = (schema: unknown): Plan => reading.someFor([schema], below(spot, "rule"));
  const listed = members ? [] : memberLists(all).map(oneOfValues);
  return [...listed, ...checksOf(all, planFor)].reduce(withCheck, plan);
}
