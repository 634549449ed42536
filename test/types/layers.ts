// Compiled, never run: the types of the other entry points.
import { expectTypeOf } from "expect-type";
import express from "express";
import * as s from "safeany";
import { createRequestHandler, decorateExpressRouter } from "safeany/express";
import { assertIsString, isArray, isNull, isNumber, isUnion } from "safeany/guards";
import { createHttpClient, createHttpSchema, unchecked } from "safeany/http";
import { attr, belongsTo, hasMany, Model, model, resolverOf, Safe } from "safeany/model";
import * as S from "safeany/safetify";
import { resolveLines } from "safeany/stream";

export function guards(a: unknown, b: unknown): void {
  if (isArray(a, isUnion(isNumber, isNull))) expectTypeOf(a).toEqualTypeOf<(number | null)[]>();
  assertIsString(b);
  expectTypeOf(b).toEqualTypeOf<string>();
}

interface Person {
  name: string;
  age?: number;
  pair: [string, number];
  id: string | number;
}
enum Level {
  Low,
}
export const person: S.ObjectResolver<Person> = S.ObjectResolver<Person>({
  name: S.StringResolver(),
  age: S.Number().optional(),
  pair: S.Tuple<[string, number]>([S.String(), S.Number()]),
  id: S.OneOf<string | number>([S.String(), S.Number()]),
});
export const list: S.Array<Level> = S.Array<Level>(S.Enum<Level>(Level));
expectTypeOf(S.Object({ a: S.Partial({ b: S.Boolean() }) }).parse(1)).toEqualTypeOf<{
  a: { b?: boolean };
}>();
// @ts-expect-error a field of another type
S.ObjectResolver<{ name: string }>({ name: S.Number() });

@model()
class User extends Model {
  @attr(s.string().from("user_name")) name!: string;
  @attr(s.string().optional()) nick?: string;
  @belongsTo(() => Room) room!: Room | null;
  // @ts-expect-error the resolver gives a number
  @attr(s.number()) wrong!: string;
  // @ts-expect-error the resolver may give null
  @attr(s.string().nullable()) strict!: string;
  // @ts-expect-error there may be no room
  @belongsTo(() => Room) home!: Room;
}
@model()
class Room extends Model {
  @attr(s.integer()) id!: number;
  @hasMany(() => User) users!: User[];
  // @ts-expect-error another model
  @hasMany(() => User) rooms!: Room[];
}
expectTypeOf(resolverOf(User)).toEqualTypeOf<s.Resolver<User>>();
expectTypeOf(new Safe().define(User, Room).load({}).all(Room)).toEqualTypeOf<Room[]>();

const schema = createHttpSchema({
  "POST /sum": { requestBody: s.array(s.number()), responseBody: s.number() },
  "GET /greet/:name": {
    query: s.object({ loud: s.boolean().optional() }),
    responseBody: s.object({ text: s.string().from("msg") }),
  },
  "GET /books/:id/pages/:page.json": { params: { id: s.bigint() }, query: { q: s.string() } },
  "DELETE /all": {},
});
// @ts-expect-error not a route
createHttpSchema({ "FETCH /a": {} });

const client = createHttpClient(schema, { baseURL: "/" });
expectTypeOf(client.post("/sum", { body: [1] })).resolves.toEqualTypeOf<number>();
expectTypeOf(client.get("/greet/:name", { params: { name: "a" } })).resolves.toEqualTypeOf<{
  text: string;
}>();
expectTypeOf(client.delete("/all")).resolves.toEqualTypeOf<undefined>();
void client.get("/books/:id/pages/:page.json", { params: { id: 1n, page: 2 }, query: { q: "" } });
// @ts-expect-error no such route
void client.post("/nope", { body: [1] });
// @ts-expect-error another method
void client.get("/sum");
// @ts-expect-error another body
void client.post("/sum", { body: ["1"] });
// @ts-expect-error no body
void client.post("/sum");
// @ts-expect-error a body that the route does not take
void client.delete("/all", { body: 1 });
// @ts-expect-error another parameter
void client.get("/greet/:name", { params: { nmae: "a" } });
// @ts-expect-error no query
void client.get("/books/:id/pages/:page.json", { params: { id: 1n, page: 2 } });

const Order = s.object({ id: s.integer() });
const legacy = createHttpClient(
  createHttpSchema({
    "GET /Orders({order-id})/{a}.{b}": {
      headers: { "X-Page": s.integer() },
      responseBody: Order,
      responses: { 202: s.boolean() },
      errors: { 404: s.string(), "4XX": s.number(), default: s.null() },
    },
    "PUT /orders\\:save?at=1:2": { requestBody: Order },
    "POST /file": { bodyFormat: "raw", responseFormat: "raw" },
    "GET /csv": { responseFormat: "text" },
    "HEAD /csv": {},
  }),
  { baseURL: "/", redirect: "manual", headers: { a: undefined } },
);

export async function replies(): Promise<void> {
  const params = { "order-id": 1, a: "", b: "" };
  const reply = await legacy.send("GET /Orders({order-id})/{a}.{b}", {
    params,
    headers: { "X-Page": 1 },
  });
  if (reply.ok) expectTypeOf(reply.body).toEqualTypeOf<{ id: number } | boolean>();
  if (reply.status === 200) expectTypeOf(reply.body).toEqualTypeOf<{ id: number }>();
  if (reply.status === 202) expectTypeOf(reply.body).toEqualTypeOf<boolean>();
  if (reply.status === 404) expectTypeOf(reply.body).toEqualTypeOf<string>();
  if (reply.status === 429) expectTypeOf(reply.body).toEqualTypeOf<number>();
  if (reply.status === 500) expectTypeOf(reply.body).toEqualTypeOf<null>();
  // @ts-expect-error a parameter is missing
  await legacy.send("GET /Orders({order-id})/{a}.{b}", { params: { a: "", b: "" } });
  // @ts-expect-error a header of another type
  await legacy.send("GET /Orders({order-id})/{a}.{b}", { params, headers: { "X-Page": "" } });

  await legacy.put("/orders\\:save?at=1:2", { body: s.edit(Order, reply.document, () => {}) });
  await legacy.send("PUT /orders\\:save?at=1:2", { body: unchecked([]), query: unchecked({}) });
  // @ts-expect-error another body
  await legacy.send("PUT /orders\\:save?at=1:2", { body: { id: "" } });
  expectTypeOf(await legacy.post("/file", { body: new Blob([]) })).toEqualTypeOf<Response>();
  expectTypeOf(await legacy.get("/csv", { cache: "no-store" })).toEqualTypeOf<string>();
  const { ok, body } = await legacy.send("HEAD /csv");
  if (!ok) expectTypeOf(body).toBeUnknown();
}

const router = decorateExpressRouter({ schema });
router.post("/sum", express.json(), async (req, res) => {
  expectTypeOf(req.body).toEqualTypeOf<number[]>();
  res.status(201).send(1);
  res.status(404).json({ why: "any" });
  // @ts-expect-error another body
  res.json("1");
  // @ts-expect-error no body
  res.status(200).send();
});
router.get("/greet/:name", (req, res) => {
  expectTypeOf(req.query).toEqualTypeOf<{ loud?: boolean | undefined }>();
  res.send({ msg: req.params.name });
  // @ts-expect-error handlers send the wire form
  res.send({ text: "" });
});
// @ts-expect-error no such route
router.get("/sum", () => {});
const pages = createRequestHandler(schema, "GET", "/books/:id/pages/:page.json", (req, res) => {
  expectTypeOf(req.params).toEqualTypeOf<{ id: bigint; page: string }>();
  res.send();
});
express().use(router).use("/v1", router).get("/books/:id/pages/:page.json", pages);

declare const recover: express.ErrorRequestHandler;
router.get("/books/:id/pages/:page.json", pages);
router.get("/books/:id/pages/:page.json", [express.json(), [pages]], recover);
router.delete(
  "/all",
  createRequestHandler(schema, "DELETE", "/all", (_req, res) => res.send()),
);
router.post(
  ["/sum"],
  [express.json()],
  (req, _res, next) => next(req.headers.authorization ? undefined : "route"),
  (req, res) => {
    expectTypeOf(req.body).toEqualTypeOf<number[]>();
    // @ts-expect-error another body
    res.json("1");
  },
  recover,
);
router.post(
  "/sum",
  (req, res) => res.send(req.body.length),
  (_error: unknown, _req: express.Request, res: express.Response, next: express.NextFunction) =>
    res.headersSent ? next() : res.sendStatus(503),
);
// @ts-expect-error no such route
router.get("/sum", pages);
// @ts-expect-error no handler
router.post("/sum");
// These keep Express's own types.
router.route("/sum").post((req, res) => res.json({ any: req.query.thing }));
router.route("/health").get((_req, res) => res.send("up"));
router.all("/sum", (_req, _res, next) => next());

export async function lines(response: Response): Promise<void> {
  for await (const { result } of resolveLines(response.body!, s.object({ n: s.number() })))
    expectTypeOf(result).toEqualTypeOf<{ n: number }>();
}
