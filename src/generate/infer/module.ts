import type { PlannedModule } from "../plan/module.js";
import { type PrintOptions, printModule } from "../plan/print-module.js";
import { shareShapes } from "../plan/share.js";
import { convertText } from "./convert.js";
import { inferPlan } from "./infer.js";

export interface WriteOptions extends PrintOptions {
  /** Gives text the meaning that its samples and its key agree on. */
  readonly convert?: boolean;
  /** Without `convert`, it is told how many fields that would change, if any. */
  readonly onConvertible?: (fields: number) => void;
}

export interface InferOptions extends WriteOptions {
  /** The name of the resolver and its type. */
  readonly name: string;
}

/** The text of a planned module. `isInferred` is false for one that follows a description. */
export function writeModule(
  module: PlannedModule,
  options: WriteOptions,
  isInferred: boolean,
): string {
  const { convert = false, onConvertible } = options;
  const fields = convertText(module, convert);
  if (fields && !convert) onConvertible?.(fields);
  shareShapes(module, isInferred);
  return printModule(module, options);
}

/** The text of a module whose resolver takes every sample with no issue. */
export function inferModule(samples: readonly unknown[], options: InferOptions): string {
  const { name } = options;
  const plan = inferPlan(samples, [name]);
  const isOnlyRef = plan.kind === "ref" && !plan.nullable && !plan.optional && !plan.lenient;
  const definitions = [Object.assign(isOnlyRef ? plan.to : { plan }, { name })];
  return writeModule({ definitions }, options, true);
}
