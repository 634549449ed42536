import { lengthOf, readItem } from "../core/keys.js";
import { isList } from "../core/values.js";
import type { Dialect } from "./dialect.js";

/** Whether a value is a list of one that stands for its item. A list in a list never does. */
export const isSingleton = (value: unknown, dialect: Dialect | undefined): value is unknown[] =>
  !!dialect?.singletons && lengthOf(value) === 1 && !isList(readItem(value as unknown[], 0));
