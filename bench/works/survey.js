// A search for cliffs: each kind, modifier and dialect option, as one field of a small record.
import { parsed, times } from "../data.js";
import { safeany, sury, zod } from "../schemas.js";
import dialects from "../survey/dialects.js";
import kinds from "../survey/kinds.js";
import modifiers from "../survey/modifiers.js";

/** `JSON.stringify` would write a collection as `{}`. */
const shown = (value) => (value instanceof Set || value instanceof Map ? [...value] : value);

function contendersFor(use) {
  const contenders = {
    async safeany() {
      const { s } = await safeany();
      const resolver = s.object({ id: s.number(), name: s.string(), value: use.safeany(s) });
      return (input) => resolver.parse(input);
    },
    async "z.compile"() {
      const { z } = await zod();
      const schema = z.compile(z.object({ id: z.number(), name: z.string(), value: use.zod(z) }));
      return (input) => schema.parse(input);
    },
  };
  if (!use.sury) return contenders;
  return {
    ...contenders,
    async sury() {
      const { S } = await sury();
      return S.parseOrThrow(S.schema({ id: S.number, name: S.string, value: use.sury(S) }));
    },
  };
}

const worksOf = (group, uses) =>
  Object.entries(uses).map(([name, use]) => [
    `${group}: ${name}`,
    {
      title: `${group}: ${name}`,
      target: 0.5,
      launches: 1,
      inputs: () =>
        parsed(times(1000, (id) => ({ id, name: `Record ${id}`, value: use.input(id) }))),
      comparable: ({ value }) => shown(value),
      contenders: contendersFor(use),
    },
  ]);

export default Object.fromEntries([
  ...worksOf("kind", kinds),
  ...worksOf("modifier", modifiers),
  ...worksOf("lenient", dialects),
]);
