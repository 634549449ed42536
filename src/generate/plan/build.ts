import { array } from "../../resolver/kinds/array.js";
import { bigint } from "../../resolver/kinds/bigint.js";
import { boolean } from "../../resolver/kinds/boolean.js";
import { instanceOf } from "../../resolver/kinds/custom.js";
import { date } from "../../resolver/kinds/date.js";
import { day } from "../../resolver/kinds/day.js";
import { decimal } from "../../resolver/kinds/decimal.js";
import { dictionary } from "../../resolver/kinds/dictionary.js";
import { enum as enumOf, literal } from "../../resolver/kinds/enum.js";
import { json } from "../../resolver/kinds/json.js";
import { lazy } from "../../resolver/kinds/lazy.js";
import { integer, number } from "../../resolver/kinds/number.js";
import { object } from "../../resolver/kinds/object.js";
import { null as nullOf, undefined as undefinedOf } from "../../resolver/kinds/primitives.js";
import { string } from "../../resolver/kinds/string.js";
import { tuple } from "../../resolver/kinds/tuple.js";
import { union } from "../../resolver/kinds/union.js";
import { unknown } from "../../resolver/kinds/unknown.js";
import type { Resolver } from "../../resolver/resolver.js";
import { isoDate, isoDateTime } from "../../resolver/rules/dates.js";
import { base64Text, email, ip, url, uuid } from "../../resolver/rules/formats.js";
import { requiredKeys } from "../../resolver/rules/keys.js";
import { maxLength, minLength } from "../../resolver/rules/lengths.js";
import { gt, lt, max, min, multipleOf } from "../../resolver/rules/numbers.js";
import { matches } from "../../resolver/rules/strings.js";
import { unique } from "../../resolver/rules/unique.js";
import type { AnyResolver, Rule } from "../../resolver/types.js";
import type { Definition, Plan, RuleName, ScalarName } from "./plan.js";

const SCALARS: Record<ScalarName, () => AnyResolver> = {
  string,
  number,
  integer,
  bigint,
  decimal,
  boolean,
  date,
  day,
  null: nullOf,
  undefined: undefinedOf,
  file: () => instanceOf(Blob),
  unknown,
};

// prettier-ignore
const RULES: Record<RuleName, (argument: never) => Rule<never>> = {
  min, max, gt, lt, multipleOf, minLength, maxLength, matches, unique, requiredKeys,
  email, url, uuid, ip, isoDate, isoDateTime, base64Text,
};

/** Builds the resolvers of plans, each only once. */
export class Builder {
  private readonly built = new Map<Plan | Definition, Resolver>();

  build(plan: Plan): Resolver {
    let resolver = this.built.get(plan);
    if (resolver) return resolver;
    resolver = this.buildForm(plan) as Resolver;
    for (const { name, argument } of plan.rules ?? []) {
      // A rule is planned only for the kind that it suits.
      resolver = resolver.constraint(RULES[name](argument as never) as Rule<unknown>);
    }
    if (plan.nullable) resolver = resolver.nullable();
    if (plan.optional) resolver = resolver.optional();
    if (plan.lenient) resolver = resolver.lenient(plan.lenient);
    this.built.set(plan, (resolver = this.complete(plan, resolver)));
    return resolver;
  }

  /** The last step, which a subclass may use. */
  protected complete(_plan: Plan, resolver: Resolver): Resolver {
    return resolver;
  }

  private refer(to: Definition): Resolver {
    const resolver = this.built.get(to) ?? lazy(() => this.build(to.plan));
    this.built.set(to, resolver);
    return resolver;
  }

  private buildForm(plan: Plan): AnyResolver {
    const inner = (part: Plan): Resolver => this.build(part);
    switch (plan.kind) {
      case "literal":
        return literal(plan.value);
      case "enum":
        return enumOf(plan.values, { open: plan.isOpen });
      case "array":
        return array(inner(plan.item), { delimiter: plan.delimiter });
      case "dictionary":
        return dictionary(inner(plan.item));
      case "json":
        return json(inner(plan.item));
      case "tuple":
        return tuple(plan.items.map(inner), plan.rest && inner(plan.rest));
      case "union": {
        // A tag is only planned for options that are objects.
        const options = plan.options.map(inner) as Resolver<Record<string, unknown>>[];
        return plan.open === undefined ? union(options) : union(options, { open: plan.open });
      }
      case "ref":
        return this.refer(plan.to);
      case "object": {
        const own = object(Object.fromEntries(plan.fields.map((f) => [f.key, inner(f.plan)])));
        if (plan.rest) return own.rest(inner(plan.rest));
        return plan.isStrict ? own.strict() : own;
      }
      case "computed":
        return plan.make(...plan.items.map(inner));
      default:
        return SCALARS[plan.kind]();
    }
  }
}

/** Whether a plan's resolver takes every one of these values with no issue. */
export function accepts(plan: Plan, values: readonly unknown[]): boolean {
  const resolver = new Builder().build(plan);
  return values.every((value) => resolver.is(value));
}
