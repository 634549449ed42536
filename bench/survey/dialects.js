// Each option of a dialect, and each conversion that legacy data needs, against zod with that
// conversion written by hand.

const two = (n) => `${n}`.padStart(2, "0");
const first = (list) => list[0];
const camel = (key) => key.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const person = (library) => ({
  userId: library.number(),
  firstName: library.string(),
  lastName: library.string(),
  isAdmin: library.boolean(),
});
const numberFrom = (z, respell) => z.preprocess((text) => Number(respell(text)), z.number());

export default {
  "an id as a number": {
    input: (n) => n,
    safeany: (s) => s.string().lenient(),
    zod: (z) => z.coerce.string(),
  },
  "a boolean as a word": {
    input: (n) => (n % 2 ? "yes" : "no"),
    safeany: (s) => s.boolean().lenient(),
    zod: (z) => z.stringbool(),
  },
  "an enum in capitals": {
    input: (n) => (n % 2 ? "OPEN" : "CLOSED"),
    safeany: (s) => s.enum(["open", "closed"]).lenient(),
    zod: (z) => z.preprocess((text) => text.toLowerCase(), z.enum(["open", "closed"])),
  },
  "a decimal as a number": {
    input: (n) => n + 0.25,
    safeany: (s) => s.decimal().lenient(),
    zod: (z) => z.number().transform(String),
  },
  "empty text for null": {
    input: (n) => (n % 3 ? `${n}` : ""),
    safeany: (s) => s.number().nullable().lenient(),
    zod: (z) => z.preprocess((text) => (text === "" ? null : Number(text)), z.number().nullable()),
  },
  "a lone item": {
    input: (n) => (n % 2 ? { n } : [{ n }, { n }]),
    safeany: (s) => s.array(s.object({ n: s.number() })).lenient(),
    zod: (z) =>
      z.preprocess(
        (all) => (Array.isArray(all) ? all : [all]),
        z.array(z.object({ n: z.number() })),
      ),
  },
  "a list as an object": {
    input: (n) => ({ 0: n, 2: n, 3: n }),
    safeany: (s) => s.array(s.number()).lenient(),
    zod: (z) => z.preprocess((all) => Object.values(all), z.array(z.number())),
  },
  "an object as text": {
    input: (n) => JSON.stringify({ n }),
    safeany: (s) => s.object({ n: s.number() }).lenient(),
    zod: (z) => z.preprocess((text) => JSON.parse(text), z.object({ n: z.number() })),
  },
  decimal: {
    input: (n) => `${1 + (n % 9)}.${100 + (n % 900)},50`,
    safeany: (s) => s.number().lenient({ decimal: "," }),
    zod: (z) => numberFrom(z, (text) => text.replaceAll(".", "").replace(",", ".")),
  },
  units: {
    input: (n) => `$${n}.50`,
    safeany: (s) => s.number().lenient({ units: ["$"] }),
    zod: (z) => numberFrom(z, (text) => text.replace(/^\$/, "")),
  },
  signs: {
    input: (n) => (n % 2 ? `(${n}.50)` : `${n}.50`),
    safeany: (s) => s.number().lenient({ signs: "accounting" }),
    zod: (z) => numberFrom(z, (text) => text.replace(/^\((.*)\)$/, "-$1")),
  },
  dateOrder: {
    input: (n) => `${two(1 + (n % 28))}/${two(1 + (n % 12))}/2024`,
    safeany: (s) => s.date().lenient({ dateOrder: "dmy" }),
    zod: (z) => z.preprocess((text) => new Date(text.split("/").reverse().join("-")), z.date()),
  },
  epoch: {
    input: (n) => 1_700_000_000 + n,
    safeany: (s) => s.date().lenient({ epoch: "s" }),
    zod: (z) => z.number().transform((seconds) => new Date(seconds * 1000)),
  },
  empty: {
    input: (n) => (n % 3 ? `${n}` : "N/A"),
    safeany: (s) =>
      s
        .number()
        .nullable()
        .lenient({ empty: ["N/A", -1] }),
    zod: (z) =>
      z.preprocess(
        (text) => (text === "N/A" || Number(text) === -1 ? null : Number(text)),
        z.number().nullable(),
      ),
  },
  singletons: {
    input: (n) => ({ name: [`text ${n}`], n: [`${n}`] }),
    safeany: (s) => s.object({ name: s.string(), n: s.number() }).lenient({ singletons: true }),
    zod: (z) =>
      z.object({
        name: z.preprocess(first, z.string()),
        n: z.preprocess(first, z.coerce.number()),
      }),
  },
  keys: {
    input: (n) => ({ user_id: n, first_name: `A${n}`, last_name: `B${n}`, is_admin: n % 2 === 0 }),
    safeany: (s) => s.object(person(s)).lenient({ keys: "loose" }),
    zod: (z) =>
      z.preprocess(
        (all) => Object.fromEntries(Object.entries(all).map(([key, item]) => [camel(key), item])),
        z.object(person(z)),
      ),
  },
};
