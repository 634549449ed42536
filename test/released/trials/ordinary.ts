// Everyday resolvers, dialects and values, of which any release has all.

export const VALUES = [
  ...[null, true, false, 0, 1, -1, 2, 42, 1.5, -0.25, 19.99, 1e21, 1706696100, 1706696100000],
  ...["", " ", "0", "1", "-1", "42", " 7 ", "007", "1.5", "19.90", "1e3", "0x1F", "+5", ".5"],
  ...["1,234", "1.234", "1,234.56", "1.234,56", "12,5", "1 234", "1,234,567", "9007199254740993"],
  ...["true", "FALSE", "yes", "N", "on", "null", "N/A", "-", "new", "Paid", "tea", "a,b", "1,2"],
  ...["[WIP]", "[WIP] fix", "{name}", "[1,2]", '["a"]', '{"id":1}', "[]", "{}", "12px", "é😀"],
  ...["2024-01-31", "2024-01-31 10:15:00", "2024-07-01T10:15:00Z", "2024-01-31T10:15:00+01:00"],
  ...["31.01.2024", "01/31/2024", "03/04/2024", "20240131", "0000-00-00", "1706696100"],
  ...["Wed, 31 Jan 2024 10:15:00 GMT", "Wed, 31 Jan 2024 10:15:00 PST", "Jan 31, 2024 3:04 PM"],
  ...["Wed Jan 31 18:15:00 CST 2024", "Mon Jul 01 10:15:00 EDT 2024", "/Date(1706696100000)/"],
  ...["1h30m", "PT15M", "01:30:00", "3 days", "aGk="],
  ...[[], [1], [1, 2], ["1", "2"], ["a"], [null], [{ id: 1 }], { 0: "a", 2: "b" }],
  ...[{}, { id: 1 }, { id: "7", name: "a" }, { ID: 1, Name: 2 }, { error: "Not found" }],
];

export const DIALECTS = [
  undefined,
  {},
  { decimal: "." },
  { decimal: ",", dateOrder: "dmy", timeZone: "Europe/Berlin" },
  { dateOrder: "mdy", timeZone: "America/Chicago" },
  { timeZone: "Asia/Tokyo" },
  { timeZone: "Asia/Shanghai" },
  { epoch: "s" },
  { epoch: "ms" },
  { empty: [0] },
  { empty: ["0"] },
  { empty: [-1] },
  { empty: [false] },
  { empty: ["N/A", "-", ""] },
  { keys: "loose" },
];

const SCALARS = "string number integer bigint boolean date decimal duration".split(" ");

/** Makers of resolvers, by their code. */
export const RESOLVERS = Object.fromEntries([
  ...SCALARS.flatMap((name) => [
    [`${name}()`, (s) => s[name]()],
    [`${name}().nullable()`, (s) => s[name]().nullable()],
    [`array(${name}())`, (s) => s.array(s[name]())],
  ]),
  ...[
    (s) => s.base64(),
    (s) => s.enum(["new", "paid", 1]),
    (s) => s.string().optional(),
    (s) => s.array(s.string()).nullable(),
    (s) => s.array(s.string(), { delimiter: "," }),
    (s) => s.array(s.integer(), { delimiter: "," }),
    (s) => s.array(s.object({ id: s.integer().optional() })),
    (s) => s.setOf(s.string()),
    (s) => s.tuple([s.number(), s.number()]),
    (s) => s.dictionary(s.string()),
    (s) => s.json(s.unknown()),
    (s) => s.object({ id: s.integer(), name: s.string().optional() }),
    (s) => s.union([s.string(), s.number()]),
    (s) => s.union([s.integer(), s.boolean()]),
    (s) => s.union([s.date(), s.null()]),
    (s) => s.union([s.string(), s.array(s.string())]),
    (s) => s.union([s.array(s.integer()), s.integer()]),
    (s) => s.union([s.literal(false), s.object({ id: s.integer() })]),
    (s) => s.union([s.object({ id: s.integer() }), s.object({ error: s.string() })]),
    (s) => s.union([s.object({ id: s.integer() }), s.object({})]),
  ].map((make) => [`${make}`, make]),
]);
