import { ORDER, order, parsed, times } from "../data.js";
import { safeany } from "../schemas.js";

const contender = (use) => async () => {
  const { s, write } = await safeany();
  const resolver = write({ object: ORDER });
  return (input) => use(s, resolver, input);
};

// The peer is our own `resolve` of the same input, so the target of 0.33x is three times its time.
export default {
  edit: {
    title: "edit, one field of an order",
    target: 0.33,
    inputs: () => parsed(times(1000, order)),
    comparable: ({ id }) => id,
    contenders: {
      safeany: contender((s, resolver, input) => s.edit(resolver, input, (own) => own.id++)),
      resolve: contender((_, resolver, input) => {
        const { result } = resolver.resolve(input);
        result.id++;
        return result;
      }),
    },
  },
};
