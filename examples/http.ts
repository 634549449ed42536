// One contract, on a real server and its client: npm run example examples/http.ts
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import express from "express";
import * as s from "safeany";
import { decorateExpressRouter } from "safeany/express";
import { createHttpClient, createHttpSchema } from "safeany/http";

const schema = createHttpSchema({
  "POST /sum": { requestBody: s.array(s.number()), responseBody: s.number() },
  "GET /users/:id": {
    params: s.object({ id: s.bigint() }),
    responseBody: s.object({ id: s.bigint(), name: s.string().from("user_name") }),
  },
});

const router = decorateExpressRouter({ schema });
router.post("/sum", (req, res) => res.send(req.body.reduce((sum, n) => sum + n, 0)));
router.get("/users/:id", (req, res) => {
  const row = { id: req.params.id, user_name: "user1", password_hash: "never sent" };
  res.send(row);
});

const server = express().use(router).listen(0, "127.0.0.1");
await once(server, "listening");
const client = createHttpClient(schema, {
  baseURL: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
});

console.log(await client.post("/sum", { body: [1, 2, 3] }));
console.log(await client.get("/users/:id", { params: { id: 9007199254740993n } }));
server.close();
