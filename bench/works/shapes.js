import { ORDER, order, parsed, times } from "../data.js";
import { safeany, sury, zod } from "../schemas.js";

const Order = { object: ORDER };

async function compiledZod(shape, changes) {
  const { z, write } = await zod(changes);
  return z.compile(write(shape), { strict: true });
}

const declaredOnly = (record) =>
  Object.fromEntries(Object.keys(ORDER).map((key) => [key, record[key]]));

const Payment = {
  union: [
    { object: { card: "string", expires: "string", amount: "number" } },
    { object: { iban: "string", holder: "string", amount: "number" } },
    { object: { voucher: "string", used: "boolean", amount: "number" } },
  ],
};
const payment = (n) =>
  [
    { card: `4000 ${n}`, expires: `0${1 + (n % 9)}/29`, amount: n + 0.5 },
    { iban: `DE${n}`, holder: `Customer ${n}`, amount: n },
    { voucher: `V-${n}`, used: n % 2 === 0, amount: n % 50 },
  ][n % 3];

const tree = (levels, id) => ({
  id,
  name: `Node ${id}`,
  children: levels > 1 ? times(2, (side) => tree(levels - 1, id * 2 + side)) : [],
});

export default {
  wrapped: {
    title: "clean orders through a wrapper",
    target: 0.7,
    inputs: () => parsed(times(1000, (n) => ({ data: order(n) }))),
    contenders: {
      async safeany() {
        const { s, write } = await safeany();
        const resolver = write(Order);
        return (input) => new s.SafeAny(input).get("data").resolve(resolver).result;
      },
      async "z.compile"() {
        const schema = await compiledZod(Order);
        return (input) => schema.parse(input.data);
      },
    },
  },
  strict: {
    title: "clean orders, strict at every level",
    target: 0.9,
    inputs: () => parsed(times(1000, order).map(declaredOnly)),
    contenders: {
      async safeany() {
        const { write } = await safeany((s) => ({ object: (shape) => s.object(shape).strict() }));
        const resolver = write(Order);
        return (input) => resolver.resolve(input).result;
      },
      async "z.compile"() {
        const schema = await compiledZod(Order, (z) => ({ object: z.strictObject }));
        return (input) => schema.parse(input);
      },
    },
  },
  untagged: {
    title: "untagged union of three objects",
    target: 0.7,
    inputs: () => parsed(times(1000, payment)),
    contenders: {
      async safeany() {
        const resolver = (await safeany()).write(Payment);
        return (input) => resolver.resolve(input).result;
      },
      async "z.compile"() {
        const schema = await compiledZod(Payment, (z) => ({ union: z.union }));
        return (input) => schema.parse(input);
      },
    },
  },
  tree: {
    title: "a recursive tree of 255 nodes",
    target: 0.7,
    inputs: () => parsed(times(20, (n) => tree(8, n + 1))),
    contenders: {
      async safeany() {
        const { s } = await safeany();
        const children = s.array(s.lazy(() => Tree));
        const Tree = s.object({ id: s.number(), name: s.string(), children });
        return (input) => Tree.resolve(input).result;
      },
      async sury() {
        const { S } = await sury();
        return S.parseOrThrow(
          S.recursive("Tree", (Tree) =>
            S.schema({ id: S.number, name: S.string, children: S.array(Tree) }),
          ),
        );
      },
    },
  },
};
