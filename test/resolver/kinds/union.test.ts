import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives, throwing } from "../../support/check.js";

describe("union", () => {
  it("takes the first option that fits before any that converts, lenient or not", () => {
    const Id = s.union([s.number(), s.string()]);
    gives(Id, "5", "5");
    gives(Id.lenient(), "5", "5");
    gives(s.union([s.boolean(), s.number()]), "1", true, "type converted");
    gives(
      s.union([s.object({ a: s.number() }), s.object({ a: s.string() })]).lenient(),
      { a: "5" },
      { a: "5" },
    );
  });

  it("else takes the closest, with only its issues", () => {
    const Contact = s.union([
      s.object({ email: s.string() }),
      s.object({ street: s.string(), zip: s.number(), floor: s.number() }),
    ]);
    gives(
      Contact,
      { street: "a", zip: "x", floor: "y" },
      { street: "a", zip: 0, floor: 0 },
      "zip type defaulted",
      "floor type defaulted",
    );
    gives(s.union([s.date(), s.number().constraint((n) => n > 9)]), 5, 5, "constraint kept");
  });

  it("names every option when none comes close, unless one knows more", () => {
    assert.deepEqual(s.union([s.number(), s.boolean()]).resolve({}).error, [
      "expected number or boolean, got object",
    ]);
    gives(s.union([s.boolean(), s.number()]), "1,234", false, "ambiguous defaulted");
    assert.match(
      s.union(Array.from({ length: 50 }, (_, n) => s.literal(n))).resolve("x").error[0],
      /one of the union's options/,
    );
    assert.deepEqual(s.union([s.lazy(s.date), s.null()]).resolve({}).error, [
      "expected date or null, got object",
    ]);
    assert.throws(() => s.union([]), /one or more/);
  });

  it("shares no stand-in between equal values in two places", () => {
    const inner = s.union([s.array(s.number()), s.date()]);
    const { result } = s
      .union([s.object({ a: inner, b: inner }), s.number()])
      .resolve({ a: "[]", b: "[]" });
    assert.deepEqual(result, { a: [], b: [] });
    assert.notStrictEqual(result.a, result.b);
  });

  it("prefers an exact key to a loose one in an earlier option", () => {
    const Id = s.union([s.object({ userId: s.number() }), s.object({ user_id: s.number() })]);
    gives(Id.lenient({ keys: "loose" }), { user_id: 1 }, { user_id: 1 });
  });

  it("passes over an option whose constraint fails", () => {
    const Code = s.union([s.number().constraint(s.min(10)), s.string()]);
    gives(Code, 10, 10);
    gives(Code, 5, "5", "type converted");
  });

  it("prefers an option that fits to an inner union that converts leniently", () => {
    gives(s.union([s.union([s.number(), s.boolean()]), s.string()]).lenient(), "5", "5");
  });

  it("prefers an option that converts to an inner union that needs a stand-in", () => {
    const Count = s.union([s.object({ n: s.number() }), s.null()]);
    gives(
      s.union([Count, s.object({ n: s.boolean() })]),
      { n: "yes" },
      { n: true },
      "n type converted",
    );
  });

  it("reads a value in each option's own dialect, though they share an inner union", () => {
    const price = s.union([s.object({ n: s.number() }), s.null()]);
    const Offer = s.union([
      s.object({ price, vat: s.number() }).lenient({ decimal: "," }),
      s.object({ price }).lenient({ decimal: "." }),
    ]);
    gives(Offer, { price: { n: "1,234" }, vat: 19 }, { price: { n: 1.234 }, vat: 19 });
    gives(Offer, { price: { n: "1,234" } }, { price: { n: 1234 } });
  });

  it("reads a value with each option's own inner union", () => {
    const holding = (n) => s.object({ item: s.union([s.object({ n }), s.null()]) });
    gives(
      s.union([holding(s.number()), holding(s.string())]),
      { item: { n: "x" } },
      { item: { n: "x" } },
    );
  });
});

describe("a tagged union", () => {
  const Cat = s.object({ type: s.literal("cat").from("kind"), lives: s.integer() });
  const Dog = s.object({ type: s.enum(["dog", "puppy"]).from("kind"), good: s.boolean() });
  const Pet = s.union([Cat, Dog]);
  const blank = { type: "cat", lives: 0 };

  it("follows the tag even when another option is closer", () => {
    gives(
      Pet,
      { kind: "puppy", lives: 9 },
      { type: "puppy", good: false },
      "good missing defaulted",
    );
  });

  it("reports an unknown, absent or unreadable tag once, at the tag", () => {
    assert.deepEqual(Pet.resolve({ kind: "eel" }).error, [
      'kind: expected "cat" | "dog" | "puppy", got an unknown tag (string)',
    ]);
    gives(Pet, {}, blank, "kind missing defaulted");
    gives(Pet, throwing("kind"), blank, "kind threw defaulted");
    gives(Pet, '{"kind":"eel"}', blank, "kind type defaulted");
    gives(Pet, 5, blank, "type defaulted");
  });

  it("converts a tag, JSON text and a loose key", () => {
    const dog = { type: "dog", good: true };
    gives(Pet, { kind: "DOG", good: true }, dog, "kind type converted");
    gives(Pet, '{"kind":"dog","good":true}', dog, "type converted");
    gives(Pet.lenient({ keys: "loose" }), { Kind: "dog", good: true }, dog);
    gives(
      Pet.lenient({ keys: "loose" }),
      { Kind: "dog", KIND: "cat" },
      blank,
      "kind ambiguous defaulted",
    );
  });

  it("is found through lazy, map, nested unions and primitive options", () => {
    const Eel = s.object({ kind: s.literal("eel") }).map(() => "an eel");
    const Any = s.union([s.string(), s.lazy(() => Pet), Eel]);
    gives(Any, { kind: "eel" }, "an eel");
    gives(Any, "text", "text");
    gives(Any, { kind: "ant" }, "", "kind type defaulted");
  });

  it("chooses among options that share a tag", () => {
    const Shared = s.union([Cat, Cat.omit("lives").extend({ name: s.string() }), Dog]);
    gives(Shared, { kind: "cat", name: "Tom" }, { type: "cat", name: "Tom" });
  });

  it("uses its own stand-in and constraints", () => {
    const Checked = Pet.constraint((pet) => pet.type === "cat").nullable();
    gives(Checked, { kind: "dog", good: true }, { type: "dog", good: true }, "constraint kept");
    gives(Checked, { kind: "eel" }, null, "kind type defaulted");
  });

  it("lets an option whose tag is optional go without it", () => {
    const Stray = s.object({ kind: s.literal("stray").optional(), age: s.number() });
    gives(s.union([Cat, Stray]), { age: 2 }, { age: 2 });
  });

  it("gives a null tag to the option that allows it", () => {
    const Stray = s.object({ kind: s.literal("stray").nullable() });
    gives(s.union([Cat, Stray]), { kind: null }, { kind: null });
  });

  it("gives an unknown tag to the option whose enum is open", () => {
    const Other = s.object({ kind: s.enum(["eel"], { open: true }) });
    gives(s.union([Cat, Other]), { kind: "ant" }, { kind: "ant" });
  });

  it("finds each option's tag in any of the places that it names", () => {
    const Eel = s.object({ type: s.literal("eel").from("kind", "meta.kind") });
    gives(s.union([Cat, Eel]), { meta: { kind: "eel" } }, { type: "eel" });
  });

  it("matches the tag's key loosely for an option that is loose by itself", () => {
    gives(
      s.union([Cat, Dog.lenient({ keys: "loose" })]),
      { Kind: "dog", good: true },
      { type: "dog", good: true },
    );
  });

  it("leaves JSON text to an option that takes strings", () => {
    gives(s.union([Cat, Dog, s.string()]), '{"kind":"cat","lives":9}', '{"kind":"cat","lives":9}');
  });
});

describe("an option that ignores the data", () => {
  const Loose = s.object({ id: s.number().optional(), name: s.string().optional() });
  const Failure = s.object({ error: s.string() });

  it("loses to one that reads some of the keys, even with a fault", () => {
    for (const ignoring of [
      Loose,
      s.lazy(() => Loose),
      Loose.map(String),
      s.union([Loose, s.null()]),
    ]) {
      gives(s.union([ignoring, Failure]), { error: "limit" }, { error: "limit" });
      gives(s.union([ignoring, Failure]), { error: [] }, { error: "" }, "error type defaulted");
    }
    gives(s.union([s.json(Loose), s.json(Failure)]), '{"error":"limit"}', { error: "limit" });
    gives(s.union([s.array(Loose), s.array(Failure)]), [{ error: "limit" }], [{ error: "limit" }]);
  });

  it("still wins where no other reads any, or there are none", () => {
    gives(s.union([s.string(), Loose, Failure, s.succeed(1)]), { other: 1 }, {});
    gives(s.union([Loose, Failure]), {}, {});
    gives(
      s.union([Loose.passthrough(), Failure]),
      { error: "a", code: 1 },
      { error: "a", code: 1 },
    );
  });

  it("loses under leniency to an earlier one that converts what it leaves unread", () => {
    const Charge = s.object({ type: s.literal("charge"), sum: s.number() });
    const Other = s.object({ type: s.string() });
    const [given, charge] = ["5", 5].map((sum) => ({ type: "charge", sum }));
    gives(s.union([Charge, Other]).lenient(), given, charge);
    gives(s.union([Charge, s.succeed(null)]).lenient(), given, charge);
    const page = (item) => s.object({ data: s.array(item) });
    gives(s.union([page(Charge), page(Other)]).lenient(), { data: [given] }, { data: [charge] });
  });

  it("wins without leniency, when it stands first, or when it keeps the keys", () => {
    const [Short, Long] = [
      s.object({ id: s.number() }),
      s.object({ id: s.number(), n: s.number() }),
    ];
    gives(s.union([Long, Short]), { id: 1, n: "5" }, { id: 1 });
    gives(s.union([Short, Long]).lenient(), { id: 1, n: 5 }, { id: 1 });
    gives(s.union([Long, Short.passthrough()]).lenient(), { id: 1, n: "5" }, { id: 1, n: "5" });
  });
});

describe("a losing option", () => {
  const Ids = s.union([s.array(s.number()), s.null()]);
  const Reversing = s.object({ ids: Ids.map((ids) => ids?.reverse()), old: s.boolean() });

  it("leaves no trace in the result, before or after the winner", () => {
    gives(s.union([Reversing, s.object({ ids: Ids })]), { ids: [1, 2, 3] }, { ids: [1, 2, 3] });
    const First = s.object({ ids: Ids, n: s.number() });
    gives(
      s.union([First, Reversing]),
      { ids: [1, 2], n: "5" },
      { ids: [1, 2], n: 5 },
      "n type converted",
    );
  });

  it("shows its callbacks no invented record", () => {
    const seen = [];
    const note = (value) => (seen.push(value), true);
    const User = s.object({ id: s.number(), name: s.string() });
    const losers = [
      User.map(note),
      User.constraint(note),
      User.flatMap((user) => (note(user), User)),
      User.pipe(s.unknown().constraint(note)),
      s.object({ id: s.number(), user: User.map(note) }),
    ];
    const Reply = s.union([...losers, s.object({ id: s.number(), error: s.string() })]);
    assert.deepEqual(Reply.parse({ id: 1, error: "limit" }), { id: 1, error: "limit" });
    assert.deepEqual(seen, []);
  });

  it("runs its callbacks on the mended record once it has won", () => {
    const Named = s.object({ id: s.number(), name: s.string().map((name) => name || "anon") });
    const Reply = s.union([s.string(), Named.constraint((user) => user.id > 1).map(Object.values)]);
    gives(Reply, { id: 1 }, [1, "anon"], "name missing defaulted", "constraint kept");
    const Outer = s.union([s.null(), s.object({ reply: Reply })]);
    gives(Outer, { reply: { id: 2 } }, { reply: [2, "anon"] }, "reply.name missing defaulted");
  });
});

describe("an option that reads little", () => {
  it("loses if it ignores all that its keys hold", () => {
    const page = (shape) => s.object({ data: s.array(s.object(shape)) });
    const Reply = s.union([page({ error: s.string().optional() }), page({ total: s.integer() })]);
    gives(Reply, { data: [{ total: 5 }] }, { data: [{ total: 5 }] });
  });

  const [Ignoring, Reading] = [s.object({ a: s.number().optional() }), s.object({ b: s.number() })];
  const b = { b: 1 };
  const text = JSON.stringify(b);
  for (const [name, around, result, ...inputs] of [
    ["a form", (item) => item, b, new URLSearchParams("b=1"), [b], [text]],
    ["a field", (d) => s.object({ d }), { d: b }, { d: text }, { d: [b] }, `{"d": ${text}}`],
    ["a list", (item) => s.array(item), [b], { 0: b }, [text], `{"3": ${text}}`],
    [
      "a field's list",
      (d) => s.object({ d: s.array(d) }),
      { d: [b] },
      { d: b },
      { d: `[${text}]` },
    ],
    ["a list of lists", (item) => s.array(s.array(item)), [[b]], [[b]], [{ 0: b }]],
    ["a tuple", (item) => s.tuple([item], item), [b, b], [b, b], { 0: b, 1: text }],
    ["a set", (item) => s.setOf(item), new Set([b]), new Set([b]), { 0: b }],
    ["a dictionary", (item) => s.dictionary(item), { k: b }, { k: b }, { k: text }],
    ["the rest", (item) => s.object({}).rest(item), { k: b }, { k: b }],
    [
      "a map",
      (item) => s.mapOf(s.string(), item),
      new Map([["k", b]]),
      { k: b },
      [["k", b]],
      new Map([["k", b]]),
    ],
    ["JSON text", (d) => s.object({ d: s.json(d) }), { d: b }, { d: text }],
  ]) {
    it(`loses if it ignores the records in ${name}, however they come`, () => {
      const Either = s.union([around(Ignoring), around(Reading)]).lenient({ singletons: true });
      for (const input of inputs) gives(Either, input, result);
    });
  }

  it("loses in guarded JSON text, and beside an option or a null that holds no data", () => {
    for (const input of [`)]}'\n${text}`, `cb(${text});`]) {
      gives(s.union([s.json(Ignoring), s.json(Reading)]), input, b);
    }
    const OrFalse = s.object({ d: s.union([s.literal(false), Ignoring]) });
    gives(s.union([OrFalse, s.object({ d: Reading })]).lenient(), { d: text }, { d: b });
    const tables = [Ignoring, Reading].map((item) => s.dictionary(item.nullable()));
    gives(s.union(tables), { j: null, k: b }, { j: null, k: b });
  });

  it("wins where it reads text as text, or a value beside the records", () => {
    const Text = s.object({ d: s.union([Ignoring, s.string()]) });
    gives(s.union([Text, s.object({ d: s.json(Reading) })]), { d: text }, { d: text });
    const Table = s.dictionary(s.union([s.number(), Ignoring]));
    gives(s.union([Table, s.object({ j: s.string() })]), { k: b, j: 1 }, { k: {}, j: 1 });
  });

  it("does not beat, by converting, a later one that fits and reads more", () => {
    const Note = s.object({ id: s.integer(), note: s.string().optional() });
    const Line = s.object({ id: s.string(), sku: s.string(), count: s.integer() });
    const line = { id: "007", sku: "y", count: 2 };
    gives(s.union([Note, Line]).lenient(), { ...line, note: "x" }, line);
  });
});

describe("a union of every JSON value", () => {
  const leaves = [s.number(), s.null()];

  it("keeps an object an object, though a value in it converts", () => {
    const Any = s.lazy(() => s.union([...leaves, s.array(Any), s.dictionary(Any), s.json(Any)]));
    gives(Any.lenient(), { a: { b: "1" }, c: undefined }, { a: { b: 1 }, c: null });
    gives(Any.lenient(), '{"a": 1}', { a: 1 });
  });

  it("takes an object as a lone item, or as a list with gaps, where no other option reads it", () => {
    const Item = s.object({ n: s.number() });
    gives(s.union([s.array(Item), s.string()]).lenient(), { n: "1" }, [{ n: 1 }]);
    gives(s.union([s.array(s.number()), s.string()]).lenient(), { 2: "1" }, [1]);
  });

  it("opens JSON text at any depth, and reads each value a few times at most", () => {
    let readings = 0;
    const leaf = s.number().constraint(() => ++readings > 0);
    const Any = s.lazy(() => s.union([s.json(Any), s.array(Any), s.dictionary(Any), leaf]));
    gives(Any, { a: '{"b": [1]}', c: { d: ["[2]"] } }, { a: { b: [1] }, c: { d: [[2]] } });
    assert.isBelow(readings, 200);
  });
});

describe("the closest option of a union", () => {
  it("is the same with and without leniency", () => {
    const Either = s.union([
      s.object({ a: s.number(), b: s.number(), c: s.number() }),
      s.object({ a: s.string(), d: s.number() }),
    ]);
    const [input, result] = [
      { a: "1", b: "2" },
      { a: 1, b: 2, c: 0 },
    ];
    gives(Either, input, result, "a type converted", "b type converted", "c missing defaulted");
    gives(Either.lenient(), input, result, "c missing defaulted");
  });

  it("gains nothing from fields that the value lacks", () => {
    const note = s.string().nullable();
    const Either = s
      .union([
        s.object({ id: s.number(), x: note, y: note, z: note }),
        s.object({ id: s.number(), name: s.string() }),
      ])
      .lenient();
    gives(Either, { id: "?", name: "a" }, { id: 0, name: "a" }, "id type defaulted");
  });
});

describe("a union's winner that is read a second time", () => {
  it("keeps the choices of the unions inside it", () => {
    let calls = 0;
    const counted = s.number().map((n) => (calls++, n));
    const inner = s.union([s.object({ n: counted, m: s.number().map(String) }), s.boolean()]);
    const first = s.union([s.date(), s.boolean()]);
    const { resolve } = s.union([s.object({ first, inner }), s.boolean()]);
    resolve(true);
    calls = 0;
    const { result } = resolve({ first: true, inner: { n: 1 } });
    assert.deepEqual([result, calls], [{ first: true, inner: { n: 1, m: "0" } }, 2]);
  });
});

describe("a union's winner that holds another union", () => {
  it("is read once, whatever the callbacks of later options are shown", () => {
    let calls = 0;
    const n = s.number().map((value) => (calls++, value));
    const event = s.union(["a", "b"].map((type) => s.object({ type: s.literal(type) })));
    const { resolve } = s.union([
      s.object({ id: s.union([s.integer(), s.string()]), event, n }),
      s.object({ event: s.unknown().map((value) => value), n: s.date() }),
    ]);
    resolve({});
    calls = 0;
    const { result } = resolve({ id: 7, event: { type: "a" }, n: "1" });
    assert.deepEqual([result, calls], [{ id: 7, event: { type: "a" }, n: 1 }, 1]);
  });
});

describe("what a union counts as read", () => {
  const [A, B] = ["a", "b"].map((key) => s.object({ [key]: s.integer().optional() }));
  const nest = (inner, wrap, levels) =>
    levels ? wrap({ in: nest(inner, wrap, levels - 1) }) : inner;
  const deep = (value) => nest(value, (each) => each, 30);

  it("is followed to any length and depth", () => {
    const late = [...Array.from({ length: 50 }, () => ({})), { b: 1 }];
    gives(s.union([s.array(A), s.array(B)]), late, late);
    const options = [A, B].map((inner) => nest(inner, s.object, 30));
    gives(s.union(options), deep({ b: 1 }), deep({ b: 1 }));
  });

  it("protects an earlier option's keys at any depth", () => {
    const options = [A.extend({ b: s.integer() }), A].map((inner) => nest(inner, s.object, 30));
    gives(s.union(options).lenient(), deep({ a: 1, b: "2" }), deep({ a: 1, b: 2 }));
  });

  it("includes an instance's getters", () => {
    class Reply {
      get b() {
        return 1;
      }
    }
    gives(s.union([A, B]), new Reply(), { b: 1 });
  });

  it("includes each key of a path, and no key beside it", () => {
    const at = (path) => s.integer().from(path).optional();
    const [Both, One] = [s.object({ x: at("p.x"), y: at("p.y") }), s.object({ y: at("p.y") })];
    gives(s.union([Both, One]).lenient(), { p: { x: "1", y: 2 } }, { x: 1, y: 2 });
    gives(s.union([Both, One]).lenient(), { p: { y: "2" } }, { y: 2 });
    gives(s.union([s.object({ z: at("p.z") }), One]), { p: { y: 2 } }, { y: 2 });
  });

  it("includes what any part of an intersection reads", () => {
    const under = (inner) => s.object({ d: inner }).constraint(() => true);
    const Later = s.object({ d: s.unknown() }).map(() => "later");
    for (const parts of [
      [A, B],
      [B, A],
    ]) {
      gives(s.union([s.intersection(parts.map(under)), Later]), { d: { b: 1 } }, { d: { b: 1 } });
    }
    gives(s.union([s.intersection([A, s.unknown()]), B]), { b: 1, c: 2 }, { b: 1, c: 2 });
  });

  it("follows a pipe only while it passes the same value on", () => {
    gives(s.union([s.unknown().pipe(A), B]), { b: 1 }, { b: 1 });
    const Inner = s.unknown().map((value) => value.d);
    gives(s.union([Inner.pipe(A), B]), { b: 1, d: { c: 1 } }, {});
  });

  it("is all of the value, for a flatMap", () => {
    gives(s.union([A.flatMap(() => A), B]), { b: 1 }, {});
  });

  it("counts a field that is found empty, but not an empty item", () => {
    const pages = [A, B].map((item) => s.object({ rows: s.array(item), n: item }));
    gives(s.union(pages), { rows: [], n: { b: 1 } }, { rows: [], n: {} });
    const tables = [A, B].map((item) => s.array(s.array(item)));
    gives(s.union(tables), [[], [{ b: 1 }]], [[], [{ b: 1 }]]);
  });

  it("leaves succeed as the fallback, wherever the others fail", () => {
    const [User, Failure] = [s.object({ id: s.integer() }), s.object({ error: s.string() })];
    gives(s.union([User, Failure, s.succeed(null)]), { error: [] }, null);
    gives(s.union([User, Failure, s.succeed(null)]), { other: 1 }, null);
    gives(s.union([User, s.succeed(null), Failure]), { error: "x" }, { error: "x" });
  });
});

describe("a union's options that both convert", () => {
  const Count = s.integer().lenient();
  const Item = s.object({ n: Count });

  it("go to one that raises no issue", () => {
    gives(s.union([s.boolean(), Count]), "1", 1);
    gives(s.union([s.array(Count), s.dictionary(Count)]), { 1: "5" }, { 1: 5 });
  });

  for (const [name, reshaping, asItCame, input, result] of [
    ["a lone item", s.array(Item), Item, { n: "1" }, { n: 1 }],
    ["a list with gaps", s.array(Count), s.dictionary(Count), { 2: "1" }, { 2: 1 }],
    ["a list with gaps, as text", s.array(Count), s.dictionary(Count), '{"2":"1"}', { 2: 1 }],
    ["a tuple", s.tuple([Count]), s.dictionary(Count), { 0: "1" }, { 0: 1 }],
    ["a map", s.mapOf(s.string(), Count), s.dictionary(Count), { a: "1" }, { a: 1 }],
    ["a set", s.setOf(Count), s.array(Count), ["1"], [1]],
    ["a list of one", Count, s.array(Count), ["1"], [1]],
    ["an empty list", s.dictionary(Count), s.json(s.array(Count)), [], []],
  ]) {
    it(`go to the one that keeps the shape of ${name}, at any depth`, () => {
      const dialect = { singletons: true };
      gives(s.union([reshaping, asItCame]).lenient(dialect), input, result);
      const within = [reshaping, asItCame].map((d) => s.object({ d }));
      gives(s.union(within).lenient(dialect), { d: input }, { d: result });
    });
  }

  it("stay with an earlier one that reshapes a container inside, if the later leaves keys", () => {
    const options = [s.object({ d: s.array(Item), id: Count }), s.object({ d: Item })];
    gives(s.union(options).lenient(), { d: { n: 1 }, id: 2 }, { d: [{ n: 1 }], id: 2 });
  });

  it("go to the first, where the value is no container", () => {
    gives(s.union([s.array(Count), Count]).lenient(), "1", [1]);
  });

  it("go to any other before a recursive array nests the value", () => {
    const Tree = s.lazy(() => s.object({ n: Count, kids: s.array(Tree).optional() }));
    const Either = s.union([s.array(Tree), s.mapOf(s.string(), Count)]).lenient();
    gives(Either, { n: 1 }, new Map([["n", 1]]));
  });
});

describe("a literal that a value only stands for", () => {
  const replies = [
    s.object({ ok: s.literal(true), n: s.integer() }),
    s.object({ ok: s.literal(false), why: s.string() }),
  ];

  it("is read as its kind would read it", () => {
    gives(s.literal(true), 1, true, "type converted");
    gives(s.literal(false).lenient(), "N", false);
    gives(s.literal(true).lenient(), "0", true, "type defaulted");
    gives(s.enum([1, 2.5]).lenient({ decimal: "," }), "2,50", 2.5);
    gives(s.literal(5n).lenient(), "5.0", 5n);
    gives(s.enum([1, true]).lenient(), "yes", true);
    gives(s.enum([1, 1n]).lenient(), "1.0", 1, "ambiguous defaulted");
    gives(s.literal(false).lenient({ empty: ["N"] }), "N", false, "type defaulted");
  });

  it("is kept by an open enum, in the members' type", () => {
    const Level = s.enum([1, 2], { open: true }).lenient();
    gives(Level, "3", 3);
    gives(Level, "high", 1, "type defaulted");
    gives(s.enum(["a"], { open: true }).lenient(), 1.5, "1.5");
    gives(s.enum(["a", true], { open: true }).lenient(), 1, true);
    assert.deepEqual(s.audit(Level, "3.0").notes.at(-1).code, "unknown_member");
  });

  it("finds its option as a tag", () => {
    gives(s.union(replies, { open: "ok" }).lenient(), { ok: 1, n: 5 }, { ok: true, n: 5 });
    gives(s.union(replies).lenient(), { ok: "0", why: "no" }, { ok: false, why: "no" });
    gives(s.union(replies), { ok: 0, why: "no" }, { ok: false, why: "no" }, "ok type converted");
    gives(s.union(replies, { open: "ok" }), { ok: 2 }, { ok: "unknown", raw: { ok: 2 } });
  });

  it("gives way to any other option that converts", () => {
    const Never = s.literal(false).map(() => null);
    gives(s.union([Never, s.integer()]).lenient(), "0", 0);
    gives(s.union([Never, s.integer()]).lenient(), "no", null);
    gives(s.union([s.literal(0), s.boolean()]).lenient(), "0", 0);
    const records = [s.literal(true), s.integer()].map((n) => s.object({ n }));
    gives(s.union(records).lenient(), { n: "1" }, { n: 1 });
  });
});

describe("a union with null, given PHP's object of a zero date", () => {
  const zero = { date: "-0001-11-30 00:00:00.000000", timezone_type: 3, timezone: "UTC" };
  const orNull = (shape) => s.union([s.null(), s.object(shape)]).lenient();

  it("takes an object that fits, and else null", () => {
    gives(orNull({ timezone: s.string() }), zero, { timezone: "UTC" });
    gives(orNull({ timezone_type: s.string() }), zero, null);
  });
});

describe("a union of lists of different depths", () => {
  it("does not wrap the items that another option converts", () => {
    const Point = s.array(s.number());
    const Shape = s.union([s.array(Point), Point]).lenient();
    gives(Shape, ["10.5", 59.9], [10.5, 59.9]);
    gives(Shape, [["10.5", 59.9]], [[10.5, 59.9]]);
  });
});
