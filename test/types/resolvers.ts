// Compiled, never run: the declarations must give exactly these types.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf } from "expect-type";
import * as s from "safeany";

type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function output<T>(): <R extends s.AnyResolver>(
  resolver: R,
  ...mismatch: Equal<s.Infer<R>, T> extends true ? [] : [s.Infer<R>]
) => void;
declare function input<T>(): <R extends s.AnyResolver>(
  resolver: R,
  ...mismatch: Equal<s.InferInput<R>, T> extends true ? [] : [s.InferInput<R>]
) => void;
declare const data: unknown;

// @ts-expect-error the helper itself can fail
output<number>()(s.string());

const User = s.object({
  id: s.string().from("user_id"),
  name: s.string().defaultsTo("Anonymous"),
  age: s.number().constraint((n) => n >= 0 || "must not be negative", 0),
  seen: s.date().nullable(),
  nick: s.string().optional(),
  role: s.enum(["guest", "admin"]).defaultsTo("guest").optional(),
});
interface User {
  id: string;
  name: string;
  age: number;
  seen: Date | null;
  nick?: string | undefined;
  role: "guest" | "admin";
}
output<User>()(User);
input<{
  user_id: string;
  name: string;
  age: number;
  seen: Date | string | number | bigint | null;
  nick?: string | undefined;
  role?: "guest" | "admin" | undefined;
}>()(User);
expectTypeOf(User.resolve(data)).toEqualTypeOf<s.Resolved<s.Infer<typeof User>>>();
expectTypeOf(new s.SafeAny(data).resolve(User).result.age).toEqualTypeOf<number>();
expectTypeOf(Promise.resolve(data).then(User.parse)).resolves.toEqualTypeOf<User>();
if (User.is(data)) expectTypeOf(data.user_id).toEqualTypeOf<string>();
export function asserted(value: unknown): number {
  s.assert(User, value);
  return value.age;
}

export const Checked: s.Resolver<User> = User;
export const Lenient: s.Resolver<User> = User.lenient().strict();
// @ts-expect-error a field is lacking
export const Lacking: s.Resolver<User> = User.omit("age");
// @ts-expect-error a field has another type
export const Other: s.Resolver<User> = User.extend({ age: s.string() });
// @ts-expect-error null is not allowed
export const Nullable: s.Resolver<string> = s.string().nullable();

interface Tree {
  children: Tree[];
}
const Tree: s.Resolver<Tree> = s.object({ children: s.array(s.lazy(() => Tree)) });

output<number>()(s.number().optional().defaultsTo(1));
output<number | null>()(s.number().defaultsTo(1).nullish());
output<string>()(s.number().nullable().map(String));
output<number>()(s.string().pipe(s.number()));
output<string | number>()(s.boolean().flatMap((flag) => (flag ? s.string() : s.number())));
output<bigint[]>()(s.json(s.array(s.bigint())));
output<"a" | (string & {})>()(s.enum(["a"], { open: true }));
output<"a" | 1 | null>()(s.union([s.literal("a"), s.literal(1), s.null()]));
output<Record<string, number>>()(s.dictionary(s.number()));
output<{ a?: number; b?: number }>()(s.dictionary(s.number(), { keys: s.enum(["a", "b"]) }));
output<[string, (number | undefined)?]>()(s.tuple([s.string(), s.number().optional()]));
output<[string, ...boolean[]]>()(s.tuple([s.string()], s.boolean()));
output<{ a: string; b: number }>()(
  s.intersection([s.object({ a: s.string() }), s.object({ b: s.number() })]),
);
output<Map<string, Set<number>>>()(s.mapOf(s.string(), s.setOf(s.number())));
output<URL>()(s.instanceOf(URL));
output<number>()(s.custom((value) => value.numberValue()));
output<{
  name: string;
  tags: string[];
  code: string;
  kind: "a";
  at: Date;
  pair: [number, boolean];
  n: number | null;
}>()(
  s.schema({
    name: String,
    tags: [String],
    code: /x/,
    kind: "a",
    at: Date,
    pair: [Number, Boolean],
    n: s.number().nullable(),
  }),
);
output<"a" | "b">()(
  s.field(s.union([s.object({ t: s.literal("a") }), s.object({ t: s.literal("b") })]), "t"),
);
input<unknown>()(s.number().lenient());
input<string>()(s.json(User));
input<string[] | string>()(s.array(s.string(), { delimiter: "," }));
input<{ a?: unknown; b?: unknown }>()(s.object({ x: s.string().from("a.deep", "b") }));

enum Colour {
  Red,
  Blue,
}
expectTypeOf(s.enum(Colour).parse(data)).toEqualTypeOf<Colour>();

const Pair = s.object({ a: s.string(), b: s.number().optional() });
output<{ a: string }>()(Pair.pick("a"));
output<{ a: string }>()(Pair.pick({ a: true }));
output<{ a: string }>()(Pair.omit(["b"]));
output<{ a?: string | undefined; b?: number | undefined }>()(Pair.partial());
output<{ a: string; b: number }>()(Pair.required());
output<{ a: string; b?: number | undefined }>()(Pair.partial("b"));
output<{ a: boolean; b?: number | undefined; c: string }>()(
  Pair.extend({ a: s.boolean(), c: s.string() }),
);
expectTypeOf(Pair.passthrough().parse(data).other).toEqualTypeOf<unknown>();
expectTypeOf(Pair.constraint(s.atLeastOneKey(["a", "b"])).describe("").shape.a).toEqualTypeOf<
  s.Resolver<string, string>
>();

const Id = s.string().brand<"Id">();
export const id: string = Id.parse(data);
// @ts-expect-error only the resolver gives the brand
export const forged: s.Infer<typeof Id> = "a";

s.date().constraint(s.min(new Date()));
s.bigint().nullable().constraint(s.between(1n, 5));
s.array(Pair)
  .constraint(s.unique((pair) => pair.a))
  .constraint(s.unique())
  .constraint(s.nonEmpty());
s.string().constraint(s.not(s.email()));
Pair.constraint(s.implies((pair) => pair.a === "", s.requiredKeys(["b"])));
// @ts-expect-error a rule for strings
s.number().constraint(s.email());
// @ts-expect-error a bound for numbers
s.date().constraint(s.min(1));
// @ts-expect-error a key that the object lacks
Pair.constraint(s.requiredKeys(["c"]));
// @ts-expect-error a default of another type
s.number().defaultsTo("1");
// @ts-expect-error a repair of another type
s.number().constraint(s.positive(), "1");
// @ts-expect-error an asynchronous test
s.number().constraint(async () => true);
// @ts-expect-error no such field
Pair.pick("c");
// @ts-expect-error not a resolver
s.object({ a: s.string });
// @ts-expect-error no such dialect
s.date().lenient({ dateOrder: "ymd" });
// @ts-expect-error the lists are read-only
User.resolve(data).error.push("");

export const standard: StandardSchemaV1<s.InferInput<typeof User>, User> = User;
export const described: StandardJSONSchemaV1<string, string> = s.withJSONSchema(s.string());
expectTypeOf<StandardSchemaV1.InferOutput<typeof User>>().toEqualTypeOf<User>();

export function probe(user: s.Untrusted<{ name: string; pets: { age: number }[] }>): string {
  // @ts-expect-error it may not be an object
  void user.name;
  if (typeof user !== "object" || !user) return "";
  // @ts-expect-error no such field
  void user.nmae;
  // @ts-expect-error not narrowed yet
  void user.name.length;
  if (typeof user.pets === "object" && user.pets) {
    const pet = user.pets[0];
    if (typeof pet === "object" && typeof pet?.age === "number") return pet.age.toFixed();
  }
  return typeof user.name === "string" ? user.name : "";
}

{
  const Charge = s.object({ type: s.literal("charge"), sum: s.number() });
  const event = s
    .union([Charge, s.object({ type: s.literal("note") })], { open: "type" })
    .parse(null);
  if (event.type === "charge") expectTypeOf(event.sum).toEqualTypeOf<number>();
  if (event.type === "unknown")
    expectTypeOf(event).toEqualTypeOf<{ type: "unknown"; raw: unknown }>();
  // @ts-expect-error: no such tag
  s.union([Charge], { open: "kind" });
  const Tags = s.setOf(s.string(), { delimiter: "," });
  expectTypeOf(Tags.parse("a")).toEqualTypeOf<Set<string>>();
  expectTypeOf<s.InferInput<typeof Tags>>().toEqualTypeOf<Set<string> | string>();
}

{
  const Row = s.object({ n: s.integer().from("N").map(String, Number) });
  expectTypeOf(s.encode(Row, { n: "1" })).toEqualTypeOf<{ N: number }>();
  // @ts-expect-error: not a result
  s.encode(Row, { n: 1 });
  // @ts-expect-error: the inverse must give a number
  s.integer().map(String, String);
  s.edit(Row, {}, (row) => expectTypeOf(row).toEqualTypeOf<{ n: string }>());
  s.edit(s.unknown(), {}, (value) => expectTypeOf(value).toBeUnknown());
  s.patch(Row, {}, { n: "1" });
  void [Row.resolve({})].map(s.explain);
  // @ts-expect-error -- a new value has the result's type
  s.edit(Row, {}, { n: 1 });
  s.patch(Row, {}, (row, issues) => {
    expectTypeOf(row).toEqualTypeOf<{ n: string }>();
    expectTypeOf(issues).toEqualTypeOf<readonly s.Issue[]>();
  });
}

// A field whose type is a type parameter keeps its key.
export function dataOf<T>(resolver: s.Resolver<T>, input: unknown): T {
  return s.object({ data: resolver }).parse(input).data;
}
export function inferredDataOf<R extends s.AnyResolver>(resolver: R, input: unknown): s.Infer<R> {
  return s.object({ data: resolver, meta: s.unknown() }).lenient().parse(input).data;
}
export function pageOf<T>(item: s.Resolver<T>): s.Resolver<{ top: T; all: T[]; next?: string }> {
  return s.object({ top: item, all: s.array(item), next: s.string().optional() });
}
export function inputOf<T, In>(resolver: s.Resolver<T, In>, input: unknown): In | undefined {
  return s.object({ data: resolver }).is(input) ? input.data : undefined;
}
// Once the parameter is known, its key is optional where it always was.
function opened<T>(resolver: s.Resolver<T>) {
  return s.object({ data: resolver }).parse({});
}
expectTypeOf(opened(s.string())).toEqualTypeOf<{ data: string }>();
expectTypeOf(opened(s.string().optional())).toEqualTypeOf<{ data?: string | undefined }>();
expectTypeOf(opened(s.unknown())).toEqualTypeOf<{ data?: unknown }>();
expectTypeOf(opened(s.never())).toEqualTypeOf<{ data: never }>();

// The short form is the same type, and a helper over all four arguments keeps them.
expectTypeOf(s.string().nullable()).toEqualTypeOf<s.Resolver<string | null, string | null>>();
export function orNull<Out, In, From extends string, Absent extends undefined>(
  resolver: s.Resolver<Out, In, From, Absent>,
): s.Resolver<Out | null, unknown, From, Absent> {
  return resolver.nullable().lenient();
}

// A wrapper is not its content, whichever way the test goes.
export function onWrappers(
  wrapper: s.SafeAny,
  maybe: s.SafeAny | undefined,
  either: s.SafeAny | string | null,
  absent: string | null | undefined,
  loose: ReturnType<typeof JSON.parse>,
) {
  if (User.is(wrapper)) expectTypeOf(wrapper).toEqualTypeOf<s.SafeAny>();
  if (!User.lenient().is(wrapper)) expectTypeOf(wrapper).toEqualTypeOf<s.SafeAny>();
  if (User.is(maybe)) expectTypeOf(maybe).toEqualTypeOf<s.SafeAny | undefined>();
  expectTypeOf(wrapper.arrayValue().filter(User.is)).toEqualTypeOf<s.SafeAny[]>();
  if (User.is(either)) expectTypeOf(either).toEqualTypeOf<s.SafeAny | string | null>();
  if (s.string().is(absent)) expectTypeOf(absent).toEqualTypeOf<string>();
  s.assert(User, either);
  expectTypeOf(either).toEqualTypeOf<s.SafeAny | string | null>();
  s.assert(User, wrapper);
  expectTypeOf(wrapper).toEqualTypeOf<s.SafeAny>();
  if (s.string().is(loose)) expectTypeOf(loose).toEqualTypeOf<string>();
  expectTypeOf(([] as unknown[]).filter(s.string().is)).toEqualTypeOf<string[]>();
}

export function onParameters<T, W extends s.SafeAny>(value: T, wrapper: W) {
  if (s.string().is(value)) value.toUpperCase();
  // @ts-expect-error a wrapper has no such method
  if (s.string().is(wrapper)) wrapper.toUpperCase();
}

// The rules for numbers suit a decimal, after any modifier, and no other text.
const Price = s.decimal().from("p").nullable().lenient().constraint(s.min(0), "0");
expectTypeOf(Price.constraint(s.multipleOf(0.01)).parse(1)).toEqualTypeOf<string | null>();
s.decimal().optional().defaultsTo("0").constraint(s.not(s.negative())).constraint(s.max("9.99"));
s.decimal().constraint(
  (text) => text.endsWith("0"),
  (text) => text + "0",
);
const Priced = s
  .object({ a: s.decimal().defaultsTo("0").from("b").optional(), c: Price })
  .partial("c");
expectTypeOf(Priced.parse({})).toEqualTypeOf<{ a: string; c?: string | null | undefined }>();
expectTypeOf<keyof s.InferInput<typeof Priced>>().toEqualTypeOf<"b" | "p">();
export const asDecimal: ReturnType<typeof s.decimal> = s.string();
export const asText: s.Resolver<string, string> = s.decimal();
const Money = s.decimal().brand<"Money">().constraint(s.positive()).nullable();
expectTypeOf(Money.constraint(s.max(5)).parse(1)).toEqualTypeOf<
  (string & s.Brand<"Money">) | null
>();
// @ts-expect-error this means minLength
s.string().constraint(s.min(3));
// @ts-expect-error a rule of one's own would be given text
s.decimal().constraint((n: number) => n > 0);
// @ts-expect-error a bound as text is for decimals
s.number().constraint(s.min("1"));
