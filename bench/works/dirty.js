import { ORDER, order, parsed, STATES, times } from "../data.js";
import { safeany, valibot, zod } from "../schemas.js";

const Order = { object: ORDER };

// Faults with no certain reading, so that every library falls back to the same values.
const FAULTS = [
  (record) => (record.total = "n/a"),
  (record) => delete record.email,
  (record) => (record.items[1].quantity = null),
  (record) => (record.paid = "maybe"),
  (record) => (record.address.city = null),
  (record) => (record.state = "lost"),
];
function dirtyOrder(n) {
  const record = order(n);
  for (let fault = 0; fault < 3; fault++) FAULTS[(n + fault) % FAULTS.length](record);
  return record;
}

/** Leaves that fall back to the blanks that safeany uses. */
const falling = (library, fallBack, oneOf) => ({
  string: () => fallBack(library.string(), ""),
  number: () => fallBack(library.number(), 0),
  boolean: () => fallBack(library.boolean(), false),
  enum: (values) => fallBack(oneOf(values), STATES[0]),
});

async function zodTwice(prepare) {
  const { z, write } = await zod();
  const strict = prepare(z, write(Order));
  const mending = await zod(() => falling(z, (schema, blank) => schema.catch(blank), z.enum));
  const loose = prepare(z, mending.write(Order));
  return (input) => {
    const { error } = strict.safeParse(input);
    return {
      result: loose.parse(input),
      error: error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`),
    };
  };
}

const allText = (n) =>
  JSON.parse(
    JSON.stringify({ ...order(n), placed: new Date(17e11 + n * 1e8) }, (_, value) =>
      typeof value === "number" || typeof value === "boolean" ? String(value) : value,
    ),
  );
const Dated = { object: { ...ORDER, placed: "date" } };

async function zodCoercing(prepare) {
  // z.coerce.boolean() reads "false" as true; stringbool is zod's answer to that.
  const { z, write } = await zod((z) => ({
    number: z.coerce.number,
    date: z.coerce.date,
    boolean: z.stringbool,
  }));
  const schema = prepare(z, write(Dated));
  return (input) => schema.parse(input);
}

const Account = {
  object: { id: "number", name: "string", email: "string", age: "number", active: "boolean" },
};
const dirtyAccount = (n) => ({
  id: n,
  name: `User ${n}`,
  email: null,
  age: "n/a",
  active: "maybe",
});

/** valibot's parsers of a shape: one that lists the faults, and one that falls back. */
async function valibotTwice(shape) {
  const { v, write } = await valibot();
  const mending = await valibot(() => falling(v, v.fallback, v.picklist));
  return { v, strict: v.safeParser(write(shape)), loose: v.parser(mending.write(shape)) };
}

/** A work in which valibot validates and then falls back, and writes no error lines. */
const againstValibot = (title, target, shape, makeRecord) => ({
  title,
  target,
  inputs: () => parsed(times(1000, makeRecord)),
  comparable: ({ result, issues }) => [result, issues.length],
  contenders: {
    async safeany() {
      const resolver = (await safeany()).write(shape);
      return (input) => resolver.resolve(input);
    },
    async valibot() {
      const { strict, loose } = await valibotTwice(shape);
      return (input) => ({ issues: strict(input).issues, result: loose(input) });
    },
  },
});

export default {
  fallback: againstValibot("orders with 3 bad fields, no error lines", 6, Order, dirtyOrder),
  small: againstValibot("the same for a record of five fields", undefined, Account, dirtyAccount),
  dirty: {
    title: "orders with 3 bad fields",
    target: 6,
    inputs: () => parsed(times(1000, dirtyOrder)),
    // sury has no fallback option, so it sits this one out.
    comparable: ({ result, error }) => [result, error.length],
    contenders: {
      async safeany() {
        const resolver = (await safeany()).write(Order);
        return (input) => resolver.resolve(input);
      },
      "z.compile": () => zodTwice((z, schema) => z.compile(schema)),
      zod: () => zodTwice((_, schema) => schema),
      async valibot() {
        const { v, strict, loose } = await valibotTwice(Order);
        return (input) => {
          const { issues } = strict(input);
          return {
            result: loose(input),
            error: issues.map((issue) => `${v.getDotPath(issue)}: ${issue.message}`),
          };
        };
      },
    },
  },
  lenient: {
    title: "lenient orders, all text, with a date",
    target: 1.5,
    inputs: () => times(1000, allText),
    contenders: {
      async safeany() {
        const resolver = (await safeany()).write(Dated).lenient();
        return (input) => resolver.resolve(input).result;
      },
      "z.compile": () => zodCoercing((z, schema) => z.compile(schema)),
      zod: () => zodCoercing((_, schema) => schema),
    },
  },
};
