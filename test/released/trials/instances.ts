// Inputs for a resolver of a generated module, drawn from its JSON Schema. Most of them fit.

const FORMATS = {
  "date-time": ["2024-01-31T10:15:00Z"],
  date: ["2024-01-31"],
  email: ["a@example.com"],
  uuid: ["9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d"],
  uri: ["https://example.com/a"],
};

const TYPES = {
  null: () => null,
  boolean: (_, random) => random.chance(0.5),
  integer: ({ minimum = 0 }, random) => Math.max(minimum, random.pick([1, 3, 10])),
  number: ({ minimum = 0 }, random) => Math.max(minimum, random.pick([1, 2.5])),
  string: ({ format }, random) => random.pick(FORMATS[format] ?? ["text", "a b,c/d", "7"]),
  array: ({ items = {}, prefixItems }, random, draw) =>
    prefixItems?.map(draw) ?? random.some(2, () => draw(items)),
  object: ({ properties = {}, required = [], additionalProperties: rest }, random, draw) =>
    Object.fromEntries(
      Object.entries({ ...(rest ? { other: rest } : {}), ...properties })
        .filter(([key]) => required.includes(key) || random.chance(0.6))
        .map(([key, part]) => [key, draw(part)]),
    ),
};

export function instanceOf(s, resolver, random) {
  const root = s.toJSONSchema(resolver);
  function drawAt(schema, depth) {
    const draw = (part) => drawAt(part, depth + 1);
    const { $ref, allOf, anyOf, oneOf, type = "string" } = schema;
    if (depth > 8) return null;
    if ($ref)
      return draw(
        $ref
          .split("/")
          .slice(1)
          .reduce((part, key) => part[decodeURIComponent(key)], root),
      );
    if ("const" in Object(schema) || schema.enum) return random.pick(schema.enum ?? [schema.const]);
    if (anyOf ?? oneOf) return draw(random.pick(anyOf ?? oneOf));
    if (allOf) return Object.assign({}, ...allOf.map(draw));
    return TYPES[random.pick([type].flat())](schema, random, draw);
  }
  return drawAt(root, 0);
}
