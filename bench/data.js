// Inputs for the benchmarks. Each goes through JSON.parse, so objects and strings are as an
// application would hold them.
import { createRequire } from "node:module";

export const parsed = (values) => values.map((value) => JSON.parse(JSON.stringify(value)));

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const webhooks = () => createRequire(import.meta.url)("@octokit/webhooks-examples");

export const STATES = ["new", "paid", "shipped", "cancelled"];

/** An order: 16 fields, one of them an object and one an array of 3, and 2 keys nobody declares. */
export const order = (n) => ({
  id: 100000 + n,
  reference: `ORD-${n * 7919}`,
  state: STATES[n % 4],
  customer: `Customer ${n}`,
  email: `customer${n}@example.com`,
  total: n * 1.25 + 0.99,
  tax: n * 0.25 + 0.19,
  discount: n % 10,
  currency: ["EUR", "USD", "JPY"][n % 3],
  paid: n % 2 === 0,
  gift: n % 5 === 0,
  note: n % 3 ? null : `Leave at door ${n}`,
  channel: ["web", "shop"][n % 2],
  revision: n % 7,
  address: {
    street: `${n} High Street`,
    city: `Town ${n % 50}`,
    zip: `${10000 + n}`,
    country: "DE",
  },
  items: times(3, (item) => ({
    sku: `SKU-${n}-${item}`,
    quantity: 1 + ((n + item) % 4),
    price: item + 4.99,
  })),
  trace: `t-${n}`,
  internal: n,
});

export const ORDER = {
  id: "number",
  reference: "string",
  state: { enum: STATES },
  customer: "string",
  email: "string",
  total: "number",
  tax: "number",
  discount: "number",
  currency: "string",
  paid: "boolean",
  gift: "boolean",
  note: { nullable: "string" },
  channel: "string",
  revision: "number",
  address: { object: { street: "string", city: "string", zip: "string", country: "string" } },
  items: { array: { object: { sku: "string", quantity: "number", price: "number" } } },
};
