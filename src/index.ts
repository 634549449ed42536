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
export { explain } from "./resolver/engine/run/explain.js";
export { Resolver, type ResolverOf } from "./resolver/resolver.js";
export { type Resolved, ResolveError } from "./resolver/engine/run/result.js";
export type { AnyResolver, Brand, Infer, InferInput, Rule } from "./resolver/types.js";

export { array, type ArrayOptions, type ArrayResolver } from "./resolver/kinds/array.js";
export { bigint } from "./resolver/kinds/bigint.js";
export { boolean } from "./resolver/kinds/boolean.js";
export { date } from "./resolver/kinds/date.js";
export { day } from "./resolver/kinds/day.js";
export { dictionary, type DictionaryResolver } from "./resolver/kinds/dictionary.js";
export { enum, type EnumResolver, literal, type LiteralResolver } from "./resolver/kinds/enum.js";
export { json } from "./resolver/kinds/json.js";
export { lazy } from "./resolver/kinds/lazy.js";
export { integer, number } from "./resolver/kinds/number.js";
export { object } from "./resolver/kinds/object.js";
export type { ObjectResolver, Shape } from "./resolver/kinds/object-types.js";
export { string } from "./resolver/kinds/string.js";
export { tuple, type TupleResolver } from "./resolver/kinds/tuple.js";
export { type OpenUnionResolver, union, type UnionResolver } from "./resolver/kinds/union.js";
export { any, ignore, unknown } from "./resolver/kinds/unknown.js";
export { base64 } from "./resolver/kinds/base64.js";
export { fail, never, succeed } from "./resolver/kinds/constant.js";
export { custom, instanceOf } from "./resolver/kinds/custom.js";
export { decimal } from "./resolver/kinds/decimal.js";
export type { DecimalResolver } from "./resolver/kinds/decimal-types.js";
export { duration } from "./resolver/kinds/duration.js";
export { field } from "./resolver/kinds/field.js";
export { intersection } from "./resolver/kinds/intersection.js";
export { mapOf } from "./resolver/kinds/map.js";
export { setOf } from "./resolver/kinds/set.js";
export { null, symbol, undefined } from "./resolver/kinds/primitives.js";
export { schema } from "./resolver/kinds/schema.js";

export { dateFormat, isoDate, isoDateTime, isoTime } from "./resolver/rules/dates.js";
export { base64Text, email, hexColor, ip, jsonText, url, uuid } from "./resolver/rules/formats.js";
export {
  atLeastOneKey,
  exclusiveKeys,
  forbiddenKeys,
  keyForbids,
  keyRequires,
  type KeyRuleOptions,
  requiredKeys,
} from "./resolver/rules/keys.js";
export { length, maxLength, minLength, nonEmpty } from "./resolver/rules/lengths.js";
export { implies, not } from "./resolver/rules/logic.js";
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
} from "./resolver/rules/numbers.js";
export { reportAt } from "./resolver/rules/place.js";
export { lowercase, matches, nonBlank, uppercase } from "./resolver/rules/strings.js";
export { unique } from "./resolver/rules/unique.js";

export { fromJSONSchema, type FromJSONSchemaOptions } from "./generate/schemas/from-json-schema.js";
export { type HasJSONSchema, withJSONSchema } from "./features/json-schema/standard.js";
export { type JSONSchemaOptions, toJSONSchema } from "./features/json-schema/to-json-schema.js";

export { encode } from "./features/write/encode.js";
export { edit } from "./features/write/edit/edit.js";
export { patch } from "./features/write/edit/patch.js";
export { audit, type Audited } from "./features/audit/audit.js";
