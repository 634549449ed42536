// Compiled, never run: how guards narrow.
import { expectTypeOf } from "expect-type";
import * as s from "safeany";
import * as g from "safeany/guards";
import * as S from "safeany/safetify";

export function resolvers(a: unknown): void {
  const length = s.string().map((text) => text.length);
  if (g.isArray(a, length)) expectTypeOf(a).toEqualTypeOf<string[]>();
  if (g.isArray(a, s.number().lenient())) expectTypeOf(a).toEqualTypeOf<unknown[]>();
  if (g.isSet(a, s.object({ id: s.number() })))
    expectTypeOf(a).toEqualTypeOf<Set<{ id: number }>>();
  if (g.isUnion(length, g.isNull)(a)) expectTypeOf(a).toEqualTypeOf<string | null>();
  if (g.isRecord(a, { keyGuard: s.enum(["x"]), valueValidator: length })) {
    expectTypeOf(a).toEqualTypeOf<{ x?: string }>();
  }
}

export function validators(a: unknown, b: unknown, c: unknown): void {
  const valueValidator = (item: unknown): boolean => item === 1;
  if (g.isArray(a, { valueValidator: g.isString })) expectTypeOf(a).toEqualTypeOf<string[]>();
  if (g.isArray(a, { valueValidator })) expectTypeOf(a).toEqualTypeOf<unknown[]>();
  if (g.isArray<1>(a, { valueValidator: (item) => item === 1 }))
    expectTypeOf(a).toEqualTypeOf<1[]>();
  if (g.isMap<1>(a, { valueValidator })) expectTypeOf(a).toEqualTypeOf<Map<unknown, 1>>();
  if (g.isRecord<1>(a, { valueValidator })) expectTypeOf(a).toEqualTypeOf<Record<string, 1>>();
  g.assertIsMap(b, { keyValidator: g.isString, valueValidator: g.isNumber, message: "mine" });
  expectTypeOf(b).toEqualTypeOf<Map<string, number>>();
  g.assertIsString(c, { message: "mine" });
  expectTypeOf(c).toEqualTypeOf<string>();
  // @ts-expect-error an unknown option
  g.isArray(a, { valueGaurd: g.isString });
  // @ts-expect-error a resolver that was not made
  g.isArray(a, s.string);
  // @ts-expect-error no item is checked here
  g.assertIsObject(a, { valueValidator });
}

export function sizes(a: unknown, list: string[], fixed: readonly string[], other: string[]): void {
  if (g.isEmptyString(a)) expectTypeOf(a).toEqualTypeOf<"">();
  if (g.isNonEmptyString(a)) expectTypeOf(a).toEqualTypeOf<string>();
  if (g.isEmptyArray(a)) expectTypeOf(a).toEqualTypeOf<[]>();
  if (g.isEmptyObject(a)) expectTypeOf(a).toEqualTypeOf<Record<string, never>>();
  if (g.isNonEmptyArray(list)) expectTypeOf(list).toEqualTypeOf<[string, ...string[]]>();
  else expectTypeOf(list).toEqualTypeOf<string[]>();
  if (g.isNonEmptyArray(fixed)) expectTypeOf(fixed[0]).toEqualTypeOf<string>();
  g.assertIsNonEmptyArray(other, { message: "mine" });
  expectTypeOf(other[0]).toEqualTypeOf<string>();
}

export function others(a: unknown, b: unknown, list: unknown[]): void {
  if (g.isNonEmptyArray(a, g.isNull)) expectTypeOf(a).toEqualTypeOf<[null, ...null[]]>();
  if (g.isMapIterator(a)) expectTypeOf(a).toEqualTypeOf<IterableIterator<unknown>>();
  if (g.isArgumentsObject(a)) expectTypeOf(a).toEqualTypeOf<IArguments>();
  g.assertIsNativeError(b);
  expectTypeOf(b).toEqualTypeOf<Error>();
  expectTypeOf(list.filter(g.isArray)).toEqualTypeOf<unknown[][]>();
  expectTypeOf(list.filter(g.isRecord)).toEqualTypeOf<Record<string, unknown>[]>();
  expectTypeOf(list.filter(g.isNonEmptyArray)).toEqualTypeOf<[unknown, ...unknown[]][]>();
}

export const stock: g.Assertion<string> = g.assertIsString;
export const own: g.Assertion<null> = (value, message) => {
  if (value !== null) throw new TypeError(message);
};
export function entries(a: unknown, guards: g.EntryGuards<string, number>): void {
  if (g.isMap(a, guards)) expectTypeOf(a).toEqualTypeOf<Map<string, number>>();
}

export const result: S.Result<string> = S.String().resolve(1);
export function dates(date: Date | null, text: string): void {
  if (S.util.isValidDate(date)) expectTypeOf(date).toEqualTypeOf<Date>();
  if (S.util.isValidDate(text)) expectTypeOf(text).toEqualTypeOf<string>();
}
