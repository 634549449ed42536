// Reads, edits and saves a record of a PHP-style API: npm run example examples/edit.ts
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import * as s from "safeany";

// Numbers come as text, nothing as false, and options as JSON inside a string. The stock is no number.
let stored = String.raw`{"id":9007199254740993,"regular_price":"19.90","stock":"many","on_sale":"0","sale_ends":"2024-07-01 12:00:00","image":false,"tags":{"0":"new","2":"tea"},"options":"{\"size\":\"M\",\"bin\":\"C4\"}"}`;

// A PUT replaces the whole record, so whatever the client leaves out is lost.
const server = createServer(async (request, response) => {
  if (request.method === "PUT") stored = await text(request);
  response.setHeader("content-type", "application/json").end(stored);
}).listen(0, "127.0.0.1");
await once(server, "listening");
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/product.php`;

// The id and the options' bin are not declared, and are saved all the same.
const Product = s
  .object({
    price: s.decimal().from("regular_price"),
    stock: s.integer(),
    onSale: s.boolean().from("on_sale"),
    saleEnds: s.date().from("sale_ends"),
    image: s.string().nullable(),
    tags: s.array(s.string()),
    options: s.json(s.object({ size: s.string() })),
  })
  .lenient({ empty: [false], timeZone: "Europe/Berlin" });

async function call(init?: RequestInit): Promise<s.SafeAny> {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`the API answered ${response.status}`);
  // response.json() would round the id.
  return s.SafeAny.parseJSON(await response.text());
}

const record = await call();
console.log("read ", s.stringifyJSON(record));
console.log("issue", Product.resolve(record).error.join("; "));

const body = s.edit(Product, record, (product) => {
  product.price = "17.50";
  product.onSale = true;
  product.saleEnds = new Date("2024-12-24T17:00Z");
  product.tags.push("sale");
  product.options.size = "L";
});

const saved = await call({
  method: "PUT",
  headers: { "content-type": "application/json" },
  body: s.stringifyJSON(body),
});
console.log("saved", s.stringifyJSON(saved));
server.close();
