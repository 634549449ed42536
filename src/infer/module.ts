import { inferPlan } from "./infer.js";
import { printModule, type PrintOptions } from "./print.js";

/** The text of a module whose resolver takes every sample with no issue. */
export const inferModule = (samples: readonly unknown[], options: PrintOptions): string =>
  printModule(inferPlan(samples, [options.name]), options);
