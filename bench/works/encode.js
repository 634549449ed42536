import { ORDER, order, parsed, times } from "../data.js";
import { safeany, sury, zod } from "../schemas.js";

const Order = { object: { ...ORDER, placed: "date" } };

/** Orders as a program holds them: with a `Date`, and with declared keys only. */
const orders = () =>
  parsed(times(1000, order)).map((record, n) => ({
    ...Object.fromEntries(Object.keys(ORDER).map((key) => [key, record[key]])),
    placed: new Date(Date.UTC(2024, 0, 1) + n * 3_600_007),
  }));

// No key is renamed: zod has no way to declare that, short of a function that builds the object.
export default {
  encode: {
    title: "encode, orders with a date",
    target: 1,
    against: ["z.encode"],
    inputs: orders,
    // JSON.stringify would hide a date that was left as it is.
    comparable: (output) => [output, typeof output.placed],
    contenders: {
      async safeany() {
        const { s, write } = await safeany();
        const resolver = write(Order);
        return (value) => s.encode(resolver, value);
      },
      async "z.encode"() {
        const { z, write } = await zod((z) => ({
          date: () =>
            z.codec(z.string(), z.date(), {
              decode: (text) => new Date(text),
              encode: (date) => date.toISOString(),
            }),
        }));
        const schema = write(Order);
        return (value) => z.encode(schema, value);
      },
      async sury() {
        const { S, write } = await sury((S) => ({ date: () => S.string.with(S.to, S.date) }));
        return S.encodeOrThrow(write(Order));
      },
    },
  },
};
