import { type PrintOptions, printModule } from "../plan/print-module.js";
import { shareShapes } from "../plan/share.js";
import { inferPlan } from "./infer.js";

export interface InferOptions extends PrintOptions {
  /** The name of the resolver and its type. */
  readonly name: string;
}

/** The text of a module whose resolver takes every sample with no issue. */
export function inferModule(samples: readonly unknown[], options: InferOptions): string {
  const { name } = options;
  const plan = inferPlan(samples, [name]);
  const isOnlyRef = plan.kind === "ref" && !plan.nullable && !plan.optional && !plan.lenient;
  const module = { definitions: [Object.assign(isOnlyRef ? plan.to : { plan }, { name })] };
  shareShapes(module, true);
  return printModule(module, options);
}
