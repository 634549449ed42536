// The client's types as programs use them: implemented, extended and read, not only called.
import { expectTypeOf } from "expect-type";
import * as s from "safeany";
import {
  createHttpClient,
  createHttpSchema,
  type HttpClient,
  type HttpClientOptions,
  type Unchecked,
  unchecked,
} from "safeany/http";

const Order = s.object({ id: s.integer() });
const schema = createHttpSchema({
  "PUT /order": { requestBody: Order, responseBody: Order },
  "GET /orders": { query: { page: s.integer() }, responseBody: s.array(Order) },
});
type Client = HttpClient<typeof schema>;
const client = createHttpClient(schema, { baseURL: "/" });
const unused = (): Promise<never> => Promise.reject(new Error("not called"));

// Test doubles

const fiveMethods = { get: unused, post: unused, put: unused, patch: unused, delete: unused };
export const whole: Client = { ...fiveMethods, head: unused, send: unused };
export const plain: Omit<Client, "head" | "send"> = fiveMethods;

export class Double implements Client {
  readonly bodies: unknown[] = [];
  get: Client["get"] = client.get;
  post = unused;
  patch = unused;
  delete = unused;
  head = unused;
  send: Client["send"] = client.send;
  put: Client["put"] = (path, ...rest) => {
    this.bodies.push(rest[0]?.body);
    return client.put(path, ...rest);
  };
}

// An application's own options

interface Settings extends HttpClientOptions {
  readonly retries: number;
}
export const fromSettings = (settings: Settings): Client => createHttpClient(schema, settings);

interface Staged extends Omit<HttpClientOptions, "mode" | "cache"> {
  readonly mode: "test" | "live";
}
export const fromStaged = ({ mode, ...options }: Staged): Client =>
  createHttpClient(schema, { ...options, headers: { "X-Mode": mode } });

// A call's options

type AnyPut = Parameters<Client["put"]>[1];
export const idOf = (options: AnyPut): number => options.body.id;
export const forward = (options: AnyPut) => client.put("/order", options);
void forward({ body: s.edit(Order, {}, () => {}), cache: "no-store" });

type PutOrder = Parameters<typeof client.put<"/order">>[1];
export const asItIs: PutOrder = { body: unchecked([]) };
expectTypeOf<Exclude<PutOrder["body"], Unchecked>>().toEqualTypeOf<{ id: number }>();
// @ts-expect-error another body
export const wrong: PutOrder = { body: { id: "" } };

type GetOrders = Parameters<Client["get"]>[1];
expectTypeOf<Exclude<GetOrders["query"], Unchecked>>().toEqualTypeOf<{ page: number }>();
