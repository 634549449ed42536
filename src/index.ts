export type { Dialect } from "./convert/dialect.js";
export type { Issue, IssueAction, IssueCode } from "./core/issue.js";
export { configure, type Settings } from "./core/settings.js";
export type { ParseOptions } from "./json/parse.js";
export { stringifyJSON } from "./json/stringify.js";
export { SafeAny } from "./wrapper/safe-any.js";
export { Type } from "./wrapper/type.js";

export { assert, assertNever } from "./resolver/assert.js";
export { explain } from "./resolver/explain.js";
export { Resolver } from "./resolver/resolver.js";
export { type Resolved, ResolveError } from "./resolver/result.js";
export type { AnyResolver, Brand, Infer, InferInput, Rule } from "./resolver/types.js";

export { array, type ArrayOptions, type ArrayResolver } from "./kinds/array.js";
export { bigint } from "./kinds/bigint.js";
export { boolean } from "./kinds/boolean.js";
export { date } from "./kinds/date.js";
export { dictionary, type DictionaryResolver } from "./kinds/dictionary.js";
export { enum, type EnumResolver, literal, type LiteralResolver } from "./kinds/enum.js";
export { json } from "./kinds/json.js";
export { lazy } from "./kinds/lazy.js";
export { integer, number } from "./kinds/number.js";
export { object, type ObjectResolver } from "./kinds/object.js";
export type { Shape } from "./kinds/object-types.js";
export { string } from "./kinds/string.js";
export { tuple, type TupleResolver } from "./kinds/tuple.js";
export { union, type UnionResolver } from "./kinds/union.js";
export { any, ignore, unknown } from "./kinds/unknown.js";
