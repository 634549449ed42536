// The corrections that are not released yet.
import { outcomeOf } from "../compare.js";
import { valueAt } from "../places.js";
import { edited } from "./common.js";

export default [
  {
    title: "a union's choice once it is compiled",
    example(s) {
      const longer = s.object({ a: s.integer(), b: s.integer(), c: s.null() });
      const either = s.union([longer, s.object({ a: s.integer() })]).lenient();
      return Array.from({ length: 200 }, () => either.parse({ a: "1", b: 2 })).at(-1);
    },
    was: { a: 1 },
    now: { a: 1, b: 2, c: null },
    // A resolver that is new has not been compiled.
    predicts(_, { name, make, input, path, old }) {
      const { value, issues } = outcomeOf(() => make(old).parse(input));
      return /union/.test(name) && !issues && [valueAt(value, path)];
    },
  },
  {
    title: "a stock rule's message that the item holds",
    example: (s) => s.guards.isArray([s.minLength(99)("")], s.minLength(99)),
    was: true,
    now: false,
  },
  {
    title: "an assignment inside a union",
    example(s) {
      const Reply = s.union([
        s.object({ error: s.string() }),
        s.object({ id: s.integer(), active: s.boolean() }),
      ]);
      return s.patch(Reply, { id: 1, active: null }, (user) => void (user.active = false));
    },
    was: {},
    now: { active: false },
  },
  {
    title: "an assignment inside an intersection",
    example(s) {
      const Price = s.object({ cents: s.integer() }).map(
        ({ cents }) => ({ euros: cents / 100 }),
        ({ euros }) => ({ cents: euros * 100 }),
      );
      const Row = s.intersection([s.object({ stock: s.integer() }), Price]);
      return s.patch(Row, { stock: 2, cents: 100 }, (row) => void (row.stock = 5));
    },
    was: {},
    now: { stock: 5 },
  },
  {
    title: "a stand-in of a `flatMap`",
    example(s) {
      const User = s.unknown().flatMap(() => s.object({ id: s.integer(), name: s.string() }));
      return s.edit(s.object({ user: User }), { user: "Ada" }, ({ user }) => void (user.id = 5));
    },
    was: { user: { id: 5, name: "" } },
  },
  {
    title: "a client's result",
    async example(s) {
      const Row = s.object({ n: s.integer() });
      const contract = s.http.createHttpSchema({ "GET /a": { responseBody: Row } });
      const fetch = async () => Response.json({ n: "many" });
      const { body } = await s.http
        .createHttpClient(contract, { baseURL: "", fetch })
        .send("GET /a");
      return s.edit(Row, body, () => {});
    },
    was: { n: 0 },
  },
  {
    title: "the place of a dropped item",
    example: (s) =>
      edited(s, s.array(s.integer(), { dropInvalid: true }), [1, "x", 3], ({ v }) => v.shift()),
    was: [3, "x"],
    now: ["x", 3],
  },
  {
    title: "delimited text that becomes a list",
    example: (s) =>
      edited(s, s.array(s.string(), { delimiter: "," }), "a, b", ({ v }) => v.push("c,d")),
    was: ["a", " b", "c,d"],
    now: ["a", "b", "c,d"],
  },
  {
    title: "a zero date in UTC",
    example: (s) => s.date().nullable().lenient().resolve("0000-00-00 00:00:00 +0000").success,
    was: false,
    now: true,
  },
];
