// Each modifier, and some stock rules, on one field of a record.

const sometimes = (nothing) => (n) => (n % 3 ? n : nothing);
const double = (n) => n * 2;
const uuid = (n) => `123e4567-e89b-42d3-a456-${426614174000 + n}`;

export default {
  nullable: {
    input: sometimes(null),
    safeany: (s) => s.number().nullable(),
    zod: (z) => z.number().nullable(),
    sury: (S) => S.union([S.number, null]),
  },
  optional: {
    input: sometimes(undefined),
    safeany: (s) => s.number().optional(),
    zod: (z) => z.number().optional(),
  },
  defaultsTo: {
    input: sometimes(undefined),
    safeany: (s) => s.number().optional().defaultsTo(1),
    zod: (z) => z.number().default(1),
  },
  constraint: {
    input: (n) => n,
    safeany: (s) => s.number().constraint(s.min(0)).constraint(s.max(1000)),
    zod: (z) => z.number().min(0).max(1000),
  },
  email: {
    input: (n) => `customer${n}@example.com`,
    safeany: (s) => s.string().constraint(s.email()),
    zod: (z) => z.email(),
  },
  uuid: { input: uuid, safeany: (s) => s.string().constraint(s.uuid()), zod: (z) => z.uuid() },
  url: {
    input: (n) => `https://example.com/orders/${n}`,
    safeany: (s) => s.string().constraint(s.url()),
    zod: (z) => z.url(),
  },
  "from, a path": {
    input: (n) => ({ address: { city: `Town ${n}` } }),
    safeany: (s) => s.object({ city: s.string().from("address.city") }),
    zod: (z) =>
      z
        .object({ address: z.object({ city: z.string() }) })
        .transform(({ address }) => ({ city: address.city })),
  },
  "from, two keys": {
    input: (n) => (n % 2 ? { zip: `${n}` } : { postcode: `${n}` }),
    safeany: (s) => s.object({ zip: s.string().from("zip", "postcode") }),
    zod: (z) =>
      z.preprocess((all) => ({ zip: all.zip ?? all.postcode }), z.object({ zip: z.string() })),
  },
  map: {
    input: (n) => n,
    safeany: (s) => s.number().map(double),
    zod: (z) => z.number().transform(double),
  },
  pipe: {
    input: (n) => n,
    safeany: (s) => s.number().map(double).pipe(s.integer()),
    zod: (z) => z.number().transform(double).pipe(z.int()),
  },
  flatMap: {
    input: (n) => ({ version: 1 + (n % 2), n }),
    safeany(s) {
      const versions = [s.object({ n: s.number() }), s.object({ n: s.integer() })];
      return s.object({ version: s.number() }).flatMap(({ version }) => versions[version - 1]);
    },
    zod(z) {
      const versions = [z.object({ n: z.number() }), z.object({ n: z.int() })].map((one) =>
        z.compile(one),
      );
      return z
        .looseObject({ version: z.number() })
        .transform((all) => versions[all.version - 1].parse(all));
    },
  },
};
