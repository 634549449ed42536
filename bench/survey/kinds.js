// Each kind as one field of a record: its input, and how each library that can would read it.
import { times } from "../data.js";

const UNITS = { h: 3_600_000, m: 60_000 };
const two = (n) => `${n}`.padStart(2, "0");
const instant = (n) => new Date(17e11 + n * 86_461_000);
const toDate = (z) => z.coerce.date();
const toBytes = (text) => new Uint8Array(Buffer.from(text, "base64"));
const items = (n) => times(5, (at) => n + at);
const prices = (n) => Object.fromEntries(["eur", "usd", "jpy", "chf"].map((key) => [key, n]));

export default {
  string: {
    input: (n) => `text ${n}`,
    safeany: (s) => s.string(),
    zod: (z) => z.string(),
    sury: (S) => S.string,
  },
  integer: {
    input: (n) => n,
    safeany: (s) => s.integer(),
    zod: (z) => z.int(),
    sury: (S) => S.int32,
  },
  bigint: {
    input: (n) => `90071992547409${1000 + n}`,
    safeany: (s) => s.bigint(),
    zod: (z) => z.coerce.bigint(),
    sury: (S) => S.string.with(S.to, S.bigint),
  },
  decimal: {
    input: (n) => `${n}.${two(n % 100)}`,
    safeany: (s) => s.decimal(),
    zod: (z) => z.string().regex(/^-?\d+(\.\d+)?$/),
  },
  "enum of 12": {
    input: (n) => `m${n % 12}`,
    safeany: (s) => s.enum(times(12, (n) => `m${n}`)),
    zod: (z) => z.enum(times(12, (n) => `m${n}`)),
    sury: (S) => S.union(times(12, (n) => `m${n}`)),
  },
  "open enum": {
    input: (n) => `m${n % 5}`,
    safeany: (s) => s.enum(["m0", "m1", "m2", "m3"], { open: true }),
    zod: (z) => z.union([z.enum(["m0", "m1", "m2", "m3"]), z.string()]),
  },
  "date, ISO": { input: (n) => instant(n).toISOString(), safeany: (s) => s.date(), zod: toDate },
  "date, ISO with an offset": {
    input: (n) => `${instant(n).toISOString().slice(0, 19)}+02:00`,
    safeany: (s) => s.date(),
    zod: toDate,
  },
  "date, ISO with microseconds": {
    input: (n) => instant(n).toISOString().replace("Z", "123Z"),
    safeany: (s) => s.date(),
    zod: toDate,
  },
  "date, a day": {
    input: (n) => instant(n).toISOString().slice(0, 10),
    safeany: (s) => s.date(),
    zod: toDate,
  },
  "date, HTTP": { input: (n) => instant(n).toUTCString(), safeany: (s) => s.date(), zod: toDate },
  "date, epoch": { input: (n) => +instant(n), safeany: (s) => s.date(), zod: toDate },
  "date, .NET": {
    input: (n) => `/Date(${+instant(n)})/`,
    safeany: (s) => s.date(),
    zod: (z) => z.string().transform((text) => new Date(+/^\/Date\((\d+)\)\/$/.exec(text)[1])),
  },
  "date, a format": {
    input: (n) => `${two(1 + (n % 28))}.${two(1 + (n % 12))}.2024 10:${two(n % 60)}`,
    safeany: (s) => s.date({ format: "%d.%m.%Y %H:%M" }),
    zod: (z) =>
      z.string().transform((text) => {
        const [, day, month, year, hour, minute] = /^(\d\d)\.(\d\d)\.(\d{4}) (\d\d):(\d\d)$/.exec(
          text,
        );
        return new Date(Date.UTC(+year, month - 1, +day, +hour, +minute));
      }),
  },
  day: {
    input: (n) => instant(n).toISOString().slice(0, 10),
    safeany: (s) => s.day(),
    zod: (z) => z.iso.date(),
  },
  duration: {
    input: (n) => `${n % 24}h ${n % 60}m`,
    safeany: (s) => s.duration(),
    zod: (z) =>
      z.string().transform((text) => {
        const [, hours, minutes] = /^(\d+)h (\d+)m$/.exec(text);
        return hours * UNITS.h + minutes * UNITS.m;
      }),
  },
  "duration, in seconds": {
    input: (n) => n,
    safeany: (s) => s.duration({ unit: "s" }),
    zod: (z) => z.number().transform((seconds) => seconds * 1000),
  },
  base64: {
    input: (n) => btoa(`The bytes of record number ${n}`),
    safeany: (s) => s.base64(),
    zod: (z) => z.base64().transform(toBytes),
  },
  unknown: { input: items, safeany: (s) => s.unknown(), zod: (z) => z.unknown() },
  instanceOf: {
    input: items,
    safeany: (s) => s.instanceOf(Array),
    zod: (z) => z.instanceof(Array),
  },
  custom: {
    input: items,
    safeany: (s) => s.custom((list) => list.get(0).numberValue()),
    zod: (z) => z.unknown().transform((list) => Number(list?.[0] ?? 0)),
  },
  array: {
    input: items,
    safeany: (s) => s.array(s.number()),
    zod: (z) => z.array(z.number()),
    sury: (S) => S.array(S.number),
  },
  "array, dropInvalid": {
    input: items,
    safeany: (s) => s.array(s.number(), { dropInvalid: true }),
    zod: (z) => z.array(z.unknown()).transform((list) => list.filter(Number.isFinite)),
  },
  "array, delimiter": {
    input: (n) => `red, green, colour ${n}`,
    safeany: (s) => s.array(s.string(), { delimiter: "," }),
    zod: (z) => z.string().transform((text) => text.split(",").map((part) => part.trim())),
  },
  tuple: {
    input: (n) => [n, `${n}`],
    safeany: (s) => s.tuple([s.number(), s.string()]),
    zod: (z) => z.tuple([z.number(), z.string()]),
  },
  "tuple with a rest": {
    input: items,
    safeany: (s) => s.tuple([s.number()], s.number()),
    zod: (z) => z.tuple([z.number()], z.number()),
  },
  dictionary: {
    input: prices,
    safeany: (s) => s.dictionary(s.number()),
    zod: (z) => z.record(z.string(), z.number()),
  },
  "dictionary with keys": {
    input: prices,
    safeany: (s) => s.dictionary(s.number(), { keys: s.enum(Object.keys(prices(0))) }),
    zod: (z) => z.partialRecord(z.enum(Object.keys(prices(0))), z.number()),
  },
  setOf: {
    input: items,
    safeany: (s) => s.setOf(s.number()).lenient(),
    zod: (z) => z.array(z.number()).transform((list) => new Set(list)),
  },
  mapOf: {
    input: prices,
    safeany: (s) => s.mapOf(s.string(), s.number()).lenient(),
    zod: (z) => z.record(z.string(), z.number()).transform((all) => new Map(Object.entries(all))),
  },
  json: {
    input: (n) => JSON.stringify({ n, name: `text ${n}` }),
    safeany: (s) => s.json(s.object({ n: s.number(), name: s.string() })),
    zod: (z) =>
      z.preprocess((text) => JSON.parse(text), z.object({ n: z.number(), name: z.string() })),
  },
  "union of primitives": {
    input: (n) => (n % 2 ? n : `${n}`),
    safeany: (s) => s.union([s.number(), s.string()]),
    zod: (z) => z.union([z.number(), z.string()]),
  },
  "union of text and an object": {
    input: (n) => (n % 2 ? { n } : `${n}`),
    safeany: (s) => s.union([s.object({ n: s.number() }), s.string()]),
    zod: (z) => z.union([z.object({ n: z.number() }), z.string()]),
  },
  "union of text and a list": {
    input: (n) => (n % 2 ? [`${n}`] : `${n}`),
    safeany: (s) => s.union([s.string(), s.array(s.string())]),
    zod: (z) => z.union([z.string(), z.array(z.string())]),
  },
  "open union": {
    input: (n) => ({ type: ["a", "b"][n % 2], n }),
    safeany: (s) =>
      s.union(
        ["a", "b"].map((type) => s.object({ type: s.literal(type), n: s.number() })),
        { open: "type" },
      ),
    zod: (z) =>
      z.discriminatedUnion(
        "type",
        ["a", "b"].map((type) => z.object({ type: z.literal(type), n: z.number() })),
      ),
  },
  intersection: {
    input: (n) => ({ n, name: `text ${n}` }),
    safeany: (s) => s.intersection([s.object({ n: s.number() }), s.object({ name: s.string() })]),
    zod: (z) => z.intersection(z.object({ n: z.number() }), z.object({ name: z.string() })),
  },
  passthrough: {
    input: prices,
    safeany: (s) => s.object({ eur: s.number(), usd: s.number() }).passthrough(),
    zod: (z) => z.looseObject({ eur: z.number(), usd: z.number() }),
  },
  rest: {
    input: prices,
    safeany: (s) => s.object({ eur: s.number() }).rest(s.number()),
    zod: (z) => z.object({ eur: z.number() }).catchall(z.number()),
  },
};
