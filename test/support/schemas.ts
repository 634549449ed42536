// Seeded JSON Schemas, and values from so small a world that many of them are valid.
const KEYS = ["a", "b", "c"];
const SCALARS = [null, true, false, 0, 1, 2, 2.5, -3, 1e21, "", "a", "A", "ab", "1", "[1]", "😀"];
const TYPES = ["string", "number", "integer", "boolean", "null", "object", "array"];

export function smallValue(random, depth = 0) {
  const inner = () => smallValue(random, depth + 1);
  if (depth > 2 || random.chance(0.4)) return random.pick(SCALARS);
  if (random.chance(0.4)) return random.some(3, inner);
  return Object.fromEntries(random.some(3, () => [random.pick(KEYS), inner()]));
}

/** A schema of draft 2020-12, which may refer to `#/$defs/other`, and below its top to `#`. */
export function randomSchema(random, depth = 0, references = ["#/$defs/other"]) {
  if (depth && random.chance(0.08)) return random.chance(0.6);
  const same = () => randomSchema(random, depth + 1, references);
  const inner = () => randomSchema(random, depth + 1, [...references, "#"]);
  const few = (make) => [make(), ...random.some(2, make)];
  const keys = () => [...new Set(few(() => random.pick(KEYS)))];
  const table = (make) => Object.fromEntries(keys().map((key) => [key, make()]));
  const values = () => few(() => JSON.stringify(smallValue(random, 2)));
  const plain = [
    () => ({ type: random.pick(TYPES) }),
    () => ({ type: [...new Set(few(() => random.pick(TYPES)))] }),
    () => ({ enum: [...new Set(values())].map((text) => JSON.parse(text)) }),
    () => ({ const: smallValue(random, 2) }),
    () => ({ [random.pick(["minimum", "maximum", "exclusiveMinimum"])]: random.below(3) }),
    () => ({ [random.pick(["minLength", "maxLength", "minItems", "maxItems"])]: random.below(3) }),
    () => ({ [random.pick(["minProperties", "maxProperties"])]: random.below(3) }),
    () => ({ pattern: "^a" }),
    () => ({ uniqueItems: true }),
    () => ({ required: keys() }),
    () => ({ dependentRequired: table(keys) }),
    () => (references.length ? { $ref: random.pick(references) } : {}),
  ];
  const nested = [
    () => ({ properties: table(inner) }),
    () => ({ type: "object", properties: table(inner), required: keys() }),
    () => ({ type: "object", properties: table(inner), additionalProperties: false }),
    () => ({ additionalProperties: inner() }),
    () => ({ patternProperties: { "^[ab]": inner() } }),
    () => ({ type: "array", items: inner() }),
    () => ({ prefixItems: few(inner), items: inner() }),
    () => ({ [random.pick(["anyOf", "anyOf", "oneOf", "allOf"])]: few(same) }),
    () => ({ [random.pick(["anyOf", "oneOf"])]: few(same) }),
    () => ({ not: same() }),
    () => ({ if: same(), then: same(), else: same() }),
    () => ({ dependentSchemas: table(same) }),
  ];
  const one = () => random.pick(depth < 3 && random.chance(0.6) ? nested : plain)();
  return Object.assign(one(), random.chance(0.4) ? one() : {});
}
