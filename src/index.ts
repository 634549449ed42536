export type { Dialect } from "./base/convert/dialect.js";
export type { Issue, IssueAction, IssueCode, Note, NoteCode } from "./base/core/issue.js";
export { configure, type Settings } from "./base/core/settings.js";
export { defined, type Untrusted } from "./base/core/untrusted.js";
export type { ParseOptions } from "./base/json/parse.js";
export { stringifyJSON } from "./base/json/stringify.js";
export type { WrapperOptions } from "./wrapper/options.js";
export { SafeAny } from "./wrapper/safe-any.js";
export { Type } from "./wrapper/type.js";

export { assert, assertNever } from "./resolver/assert.js";
export { explain } from "./run/explain.js";
export { Resolver, type ResolverOf } from "./resolver/resolver.js";
export { type Resolved, ResolveError } from "./run/result.js";
export type { AnyResolver, Brand, Infer, InferInput, Rule } from "./resolver/types.js";

export { array, type ArrayOptions, type ArrayResolver } from "./kinds/array.js";
export { bigint } from "./kinds/bigint.js";
export { boolean } from "./kinds/boolean.js";
export { date } from "./kinds/date.js";
export { day } from "./kinds/day.js";
export { dictionary, type DictionaryResolver } from "./kinds/dictionary.js";
export { enum, type EnumResolver, literal, type LiteralResolver } from "./kinds/enum.js";
export { json } from "./kinds/json.js";
export { lazy } from "./kinds/lazy.js";
export { integer, number } from "./kinds/number.js";
export { object } from "./kinds/object.js";
export type { ObjectResolver, Shape } from "./kinds/object-types.js";
export { string } from "./kinds/string.js";
export { tuple, type TupleResolver } from "./kinds/tuple.js";
export { type OpenUnionResolver, union, type UnionResolver } from "./kinds/union.js";
export { any, ignore, unknown } from "./kinds/unknown.js";
export { base64 } from "./kinds/base64.js";
export { fail, never, succeed } from "./kinds/constant.js";
export { custom, instanceOf } from "./kinds/custom.js";
export { decimal } from "./kinds/decimal.js";
export type { DecimalResolver } from "./kinds/decimal-types.js";
export { duration } from "./kinds/duration.js";
export { field } from "./kinds/field.js";
export { intersection } from "./kinds/intersection.js";
export { mapOf } from "./kinds/map.js";
export { setOf } from "./kinds/set.js";
export { null, symbol, undefined } from "./kinds/primitives.js";
export { schema } from "./kinds/schema.js";

export { dateFormat, isoDate, isoDateTime, isoTime } from "./rules/dates.js";
export { base64Text, email, hexColor, ip, jsonText, url, uuid } from "./rules/formats.js";
export {
  atLeastOneKey,
  exclusiveKeys,
  forbiddenKeys,
  keyForbids,
  keyRequires,
  type KeyRuleOptions,
  requiredKeys,
} from "./rules/keys.js";
export { length, maxLength, minLength, nonEmpty } from "./rules/lengths.js";
export { implies, not } from "./rules/logic.js";
export {
  between,
  gt,
  lt,
  max,
  min,
  multipleOf,
  negative,
  nonNegative,
  positive,
} from "./rules/numbers.js";
export { reportAt } from "./rules/place.js";
export { lowercase, matches, nonBlank, uppercase } from "./rules/strings.js";
export { unique } from "./rules/unique.js";

export { fromJSONSchema, type FromJSONSchemaOptions } from "./json-schema/from/from-json-schema.js";
export { type HasJSONSchema, withJSONSchema } from "./json-schema/standard.js";
export { type JSONSchemaOptions, toJSONSchema } from "./json-schema/to-json-schema.js";

export { encode } from "./write/encode.js";
export { edit } from "./write/edit/edit.js";
export { patch } from "./write/edit/patch.js";
export { audit, type Audited } from "./audit/audit.js";
