// One neutral description of a shape, written in each library's own terms.

function translate(terms) {
  const write = (shape) => {
    if (typeof shape === "string") return terms[shape]();
    const [[form, inner]] = Object.entries(shape);
    if (form === "enum" || form === "literal") return terms[form](inner);
    if (form === "union") return terms.union(inner.map(write));
    if (form !== "object") return terms[form](write(inner));
    return terms.object(
      Object.fromEntries(Object.entries(inner).map(([key, field]) => [key, write(field)])),
    );
  };
  return write;
}

export async function safeany(changes = () => ({})) {
  const s = await import("../dist/node/index.js");
  return { s, write: translate({ ...s, nullable: (inner) => inner.nullable(), ...changes(s) }) };
}

export async function zod(changes = () => ({})) {
  const z = await import("zod");
  const union = (options) => z.discriminatedUnion("type", options);
  return { z, write: translate({ ...z, union, ...changes(z) }) };
}

export async function valibot(changes = () => ({})) {
  const v = await import("valibot");
  const union = (options) => v.variant("type", options);
  return { v, write: translate({ ...v, enum: v.picklist, union, ...changes(v) }) };
}

export async function sury(changes = () => ({})) {
  const S = await import("sury");
  const terms = {
    string: () => S.string,
    number: () => S.number,
    boolean: () => S.boolean,
    enum: (values) => S.union(values),
    literal: (value) => S.schema(value),
    nullable: (inner) => S.union([inner, null]),
    array: (item) => S.array(item),
    object: (fields) => S.schema(fields),
    union: (options) => S.union(options),
  };
  return { S, write: translate({ ...terms, ...changes(S) }) };
}

export async function ascertain() {
  const a = await import("ascertain");
  const write = translate({
    string: () => String,
    number: () => Number,
    boolean: () => Boolean,
    enum: (values) => a.or(...values),
    nullable: (inner) => a.or(inner, null),
    array: (item) => [item],
    object: (fields) => fields,
  });
  return { a, write };
}

export const jsonSchema = translate({
  string: () => ({ type: "string" }),
  number: () => ({ type: "number" }),
  boolean: () => ({ type: "boolean" }),
  enum: (values) => ({ enum: values }),
  nullable: (inner) => ({ type: [inner.type, "null"] }),
  array: (items) => ({ type: "array", items }),
  object: (properties) => ({ type: "object", properties, required: Object.keys(properties) }),
});

/** Each library's quickest documented way to get a clean record's value, unknown keys dropped. */
export const parsers = (shape) => ({
  async safeany() {
    const resolver = (await safeany()).write(shape);
    return (input) => resolver.resolve(input).result;
  },
  async sury() {
    const { S, write } = await sury();
    return S.parseOrThrow(write(shape));
  },
  async "z.compile"() {
    const { z, write } = await zod();
    const schema = z.compile(write(shape), { strict: true });
    return (input) => schema.parse(input);
  },
  async zod() {
    const schema = (await zod()).write(shape);
    return (input) => schema.parse(input);
  },
  async valibot() {
    const { v, write } = await valibot();
    return v.parser(write(shape));
  },
});
