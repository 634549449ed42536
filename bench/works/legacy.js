import { parsed, times } from "../data.js";
import { safeany, zod } from "../schemas.js";

const two = (n) => `${n}`.padStart(2, "0");

/** A product as a PHP shop sends it. A third of the rows had a picture deleted from their list. */
function product(n) {
  const pictures = times(2, (at) => ({ id: `${n * 3 + at}`, src: `/img/${n}-${at}.jpg` }));
  return {
    product_id: `${4000 + n}`,
    product_name: `Product ${n}`,
    sku: `SKU-${n * 7919}`,
    price: `${n % 300}.${two((n * 7) % 100)}`,
    weight: `${n % 20}.25`,
    quantity: `${n % 50}`,
    is_active: n % 4 ? "1" : "0",
    on_sale: n % 5 ? "0" : "1",
    brand: n % 6 ? `Brand ${n % 30}` : false,
    date_added: `${2020 + (n % 5)}-${two(1 + (n % 12))}-${two(1 + (n % 28))} ${two(8 + (n % 12))}:${two(n % 60)}:00`,
    images: n % 3 ? pictures : { 0: pictures[0], 2: pictures[1] },
    options: JSON.stringify({ color: ["red", "blue"][n % 2], size: 36 + (n % 10) }),
  };
}

const ours = (dialect) => async () => {
  const { s } = await safeany();
  const Product = s
    .object({
      id: s.integer().from("product_id"),
      name: s.string().from("product_name"),
      sku: s.string(),
      price: s.decimal(),
      weight: s.number(),
      quantity: s.integer(),
      active: s.boolean().from("is_active"),
      onSale: s.boolean().from("on_sale"),
      brand: s.string().nullable(),
      added: s.date().from("date_added"),
      images: s.array(s.object({ id: s.integer(), src: s.string() })),
      options: s.json(s.object({ color: s.string(), size: s.number() })),
    })
    .lenient({ empty: [false], ...dialect });
  return (input) => Product.resolve(input).result;
};

async function compiledZod() {
  const { z } = await zod();
  const integer = z.coerce.number().int();
  const flag = z.enum(["0", "1"]).transform((text) => text === "1");
  const schema = z.compile(
    z
      .object({
        product_id: integer,
        product_name: z.string(),
        sku: z.string(),
        price: z.string().regex(/^-?\d+(\.\d+)?$/),
        weight: z.coerce.number(),
        quantity: integer,
        is_active: flag,
        on_sale: flag,
        brand: z.preprocess((value) => (value === false ? null : value), z.string().nullable()),
        date_added: z.preprocess((text) => new Date(`${text.replace(" ", "T")}Z`), z.date()),
        images: z.preprocess(
          (list) => (Array.isArray(list) ? list : Object.values(list)),
          z.array(z.object({ id: integer, src: z.string() })),
        ),
        options: z.preprocess(
          (text) => JSON.parse(text),
          z.object({ color: z.string(), size: z.number() }),
        ),
      })
      .transform((row) => ({
        id: row.product_id,
        name: row.product_name,
        sku: row.sku,
        price: row.price,
        weight: row.weight,
        quantity: row.quantity,
        active: row.is_active,
        onSale: row.on_sale,
        brand: row.brand,
        added: row.date_added,
        images: row.images,
        options: row.options,
      })),
    { strict: true },
  );
  return (input) => schema.parse(input);
}

const inputs = () => parsed(times(1000, product));
const BERLIN = "Europe/Berlin";

export default {
  shop: {
    title: "a PHP shop's row",
    target: 1.2,
    inputs,
    contenders: { safeany: ours(), "z.compile": compiledZod },
  },
  zoned: {
    title: "the same with a timeZone, zod with none",
    target: 1,
    inputs,
    // Both must have read the same clock: ours in its zone, and the peer's in UTC.
    comparable: ({ added, ...rest }, contender) => [
      added.toLocaleString("en-GB", { timeZone: contender === "safeany" ? BERLIN : "UTC" }),
      rest,
    ],
    contenders: { safeany: ours({ timeZone: BERLIN }), "z.compile": compiledZod },
  },
};
