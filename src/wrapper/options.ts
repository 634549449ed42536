import { checkDialect, type Dialect, mergeDialects } from "../base/convert/dialect.js";
import { hasContentOf } from "../base/convert/empty.js";
import { copy } from "../base/core/copy.js";
import type { DigitSource } from "../base/core/digits.js";
import type { Issue } from "../base/core/issue.js";
import { isDictionary } from "../base/core/values.js";
import type { TextOptions } from "../base/json/read.js";

/** The options of a wrapper, which every step inherits. */
export interface WrapperOptions {
  /** The API's habits. The accessors read by it, and so does a resolver that is given the wrapper. */
  readonly dialect?: Dialect;
  /** Told whenever an accessor falls back, of the first step that failed. */
  readonly onIssue?: (issue: Issue) => void;
}

/** What the steps from one root share. */
export interface Surroundings extends WrapperOptions, Pick<TextOptions, "check"> {
  /** The digits of the text that the value came from. */
  readonly source?: DigitSource;
}

// One options object often serves many texts, and generated code is kept by the dialect's identity.
const checked = new WeakMap<Dialect, { readonly given: Dialect; readonly dialect: Dialect }>();

function checkOnce(dialect: Dialect): Dialect {
  const known = checked.get(dialect);
  if (known && hasContentOf(known.given, dialect)) return known.dialect;
  const entry = { given: copy(dialect), dialect: checkDialect(dialect, "dialect") };
  checked.set(dialect, entry);
  return entry.dialect;
}

/** A context with a caller's options. `options` may be an index, as when `map` calls `parseJSON`. */
export function withOptions(
  context: Surroundings | undefined,
  options?: WrapperOptions,
): Surroundings | undefined {
  const { dialect, onIssue } = options ?? {};
  if (dialect === undefined && onIssue === undefined) return context;
  if (dialect !== undefined && !isDictionary(dialect)) {
    throw new TypeError("dialect must be an object");
  }
  if (onIssue !== undefined && typeof onIssue !== "function") {
    throw new TypeError("onIssue must be a function");
  }
  return {
    ...context,
    dialect: mergeDialects(context?.dialect, dialect && checkOnce(dialect)),
    onIssue: onIssue ?? context?.onIssue,
  };
}
