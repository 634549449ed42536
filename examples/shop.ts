// The legacy API of docs/guide.md: a PHP shop, on a local port.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

// Numbers come as text, nothing as false, a list with a gap as an object, and options as JSON text.
const PRODUCTS = [
  String.raw`{"product_id":"1","name":"Tea","price":"19.90","stock":"12","on_sale":"0","added":"2024-07-01 12:00:00","brand":"Acme","tags":["new"],"options":"{\"size\":\"M\"}"}`,
  String.raw`{"product_id":"2","name":"Cup","price":"4.50","stock":"0","on_sale":"1","added":"2024-01-15 09:30:00","brand":false,"tags":{"0":"new","2":"gift"},"options":"{\"size\":\"S\"}"}`,
  String.raw`{"product_id":"3","name":"Pot","price":"32.00","stock":"many","on_sale":"0","added":"2024-03-08 18:00:00","brand":"Acme","tags":[],"options":"{\"size\":\"L\"}","eco_label":"A"}`,
];
const PAGE_SIZE = 2;

const ok = (data: string): string => `{"status":"ok","data":${data}}`;

function answer({ pathname, searchParams }: URL, products: string[], saved?: string): string {
  if (pathname === "/products.php") {
    const end = Number(searchParams.get("page")) * PAGE_SIZE;
    const items = products.slice(end - PAGE_SIZE, end).join();
    return ok(`{"items":[${items}],"more":"${end < products.length ? 1 : 0}"}`);
  }
  if (pathname !== "/product.php") return "<html>Down for maintenance</html>";
  const index = Number(searchParams.get("id")) - 1;
  const product = products[index];
  if (!product) return '{"status":"error","code":"404","message":"No such product"}';
  // A PUT replaces the whole record, so whatever the client leaves out is lost.
  return ok((products[index] = saved ?? product));
}

/** Starts the shop. It answers every request with the status 200. */
export async function startShop(): Promise<{ url: string; close: () => void }> {
  const products = [...PRODUCTS];
  const server = createServer(async (request, response) => {
    const saved = request.method === "PUT" ? await text(request) : undefined;
    response.end(answer(new URL(request.url ?? "", "http://shop"), products, saved));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, close: () => server.close() };
}
