// OpenAPI's `discriminator`: the key that tags a union, and perhaps each option's value for it.
import { isDictionary } from "../../base/core/values.js";
import { type Plan, targetOf } from "../plan/plan.js";
import { type Documents, keysTo } from "./documents.js";
import type { Schema } from "./keywords.js";
import type { PartReader } from "./parts.js";

export interface Discriminator {
  readonly key: string;
  /** The values that stand for an option. Call it once every definition has its plan. */
  readonly tagsOf: (option: Plan) => readonly string[];
}

/** The discriminator of a union, whose options have these schemas and plans. */
export function discriminatorOf(
  holder: Schema,
  options: readonly { readonly option: unknown; readonly plan: Plan }[],
  documents: Documents,
  parts: PartReader,
): { readonly discriminator?: Discriminator } {
  const { propertyName: key, mapping } = Object(holder.discriminator) as Schema;
  if (typeof key !== "string") return {};
  const mapped = Object.entries(isDictionary(mapping) ? mapping : {}).map(([tag, given]) => {
    const isName = !/[#/]|\.(json|ya?ml)$/.test(String(given));
    const found = documents.resolve(
      `${isName ? "#/components/schemas/" : ""}${String(given)}`,
      holder,
    );
    return { tag, target: typeof found === "string" ? undefined : found.target };
  });
  const fieldsOf = (plan: Plan): unknown => (targetOf(plan) as { fields?: unknown }).fields;

  function tagsOf(plan: Plan): string[] {
    const own = options.find((each) => fieldsOf(each.plan) === fieldsOf(plan));
    if (!own) return [];
    const tags = mapped.filter(({ target }) => target && parts.isSame(target, own.option));
    if (tags.length) return tags.map(({ tag }) => tag);
    const [named] = parts.of([own.option]).targets;
    return named ? keysTo(documents.placeOf(named)).slice(-1) : [];
  }
  return { discriminator: { key, tagsOf } };
}
