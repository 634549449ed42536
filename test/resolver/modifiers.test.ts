import { inspect } from "node:util";
import { describe, it } from "mocha";
import * as s from "../../src/index.js";
import { assert } from "../support/assert.js";
import { fail, gives } from "../support/check.js";

const permutations = (items) =>
  items.length
    ? items.flatMap((item) =>
        permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      )
    : [[]];

describe("modifiers", () => {
  it("choose the stand-in: the default, else null, else undefined, else the blank", () => {
    gives(s.number().nullish().defaultsTo(7), "x", 7, "type defaulted");
    gives(s.number().nullish(), "x", null, "type defaulted");
    gives(s.number().optional(), "x", undefined, "type defaulted");
    gives(s.number().defaultsTo(7), undefined, 7, "missing defaulted");
  });

  it("compose in any order", () => {
    const steps = [
      (r) => r.optional(),
      (r) => r.defaultsTo(7),
      (r) => r.from("N"),
      (r) => r.lenient(),
      (r) => r.constraint((n) => n > 0).describe("d"),
    ];
    for (const order of permutations(steps)) {
      const resolver = s.object({ n: order.reduce((made, step) => step(made), s.number()) });
      gives(resolver, {}, { n: 7 });
      gives(resolver, { N: "-1" }, { n: -1 }, "N constraint kept");
      assert.strictEqual(resolver.shape.n.description, "d");
    }
  });

  it("brand changes nothing at run time", () => gives(s.string().nullable().brand(), null, null));

  it("leave the resolver they are called on as it was", () => {
    const base = s.string();
    base.nullable().constraint(() => false);
    gives(base, null, "", "type defaulted");
  });

  it("read the ways to say nothing, where the inner resolver cannot", () => {
    gives(s.number().nullable(), undefined, null, "missing converted");
    gives(s.number().optional(), null, undefined, "type converted");
    gives(s.number().optional().defaultsTo(3).lenient(), " ", 3);
    gives(s.number().nullish().lenient(), NaN, null);
    gives(s.object({ a: s.number() }).nullable().lenient(), "", null);
    gives(s.date().nullable().lenient(), "0000-00-00 00:00:00", null);
    gives(s.string().nullable(), "0000-00-00", "0000-00-00");
  });

  it("take the dialect's empty values as nothing, even where they would fit", () => {
    const dialect = { empty: ["N/A", -1, false] };
    gives(s.string().nullable().lenient(dialect), "N/A", null);
    gives(s.number().nullable().lenient(dialect), -1, null);
    gives(s.number().nullable().lenient(dialect), false, null);
    gives(s.string().lenient(dialect), "N/A", "N/A");
  });

  it("let an inner dialect override an outer one, option by option", () => {
    const Row = s.object({
      a: s.number(),
      b: s.tuple([s.number(), s.date()]).lenient({ decimal: "." }),
    });
    gives(
      Row.lenient({ decimal: ",", dateOrder: "dmy" }),
      { a: "1,234", b: ["1,234", "01/02/2024"] },
      { a: 1.234, b: [1234, new Date("2024-02-01")] },
    );
    gives(
      Row,
      { a: "1", b: ["2", "2024-02-01"] },
      { a: 1, b: [2, new Date("2024-02-01")] },
      "a type converted",
    );
  });

  it("refuse a mistake in the caller's code at once", () => {
    assert.throws(() => s.date().lenient({ timezone: "UTC" }), /timezone is not an option/);
    assert.throws(() => s.date().lenient({ dateOrder: "ymd" }), /dateOrder must be dmy or mdy/);
    assert.throws(() => s.date().lenient({ empty: "N/A" }), /empty must be a list/);
    assert.throws(() => s.date().lenient({ timeZone: "Mars/Base" }), /Mars\/Base/);
    assert.throws(() => s.date().from(), /one or more keys/);
    assert.throws(() => s.date().map(5), /map: expected a function/);
    assert.throws(
      () => s.object({ name: s.string }),
      /name: expected a resolver, got function; call it/,
    );
  });

  it("copy a default for each result", () => {
    const given = {
      list: [1],
      at: new Date(1),
      map: new Map([[1, [2]]]),
      set: new Set([[3]]),
      bytes: Buffer.of(4),
      floats: Float32Array.of(5),
    };
    given.self = given;
    const resolver = s.object({}).defaultsTo(given);
    const [first, second] = [resolver.resolve(1).result, resolver.resolve(1).result];
    assert.deepEqual(first, given);
    for (const key of Object.keys(given)) assert.notStrictEqual(first[key], second[key]);
    assert.notStrictEqual(first.map.get(1), second.map.get(1));
    given.list.push(2);
    assert.deepEqual(resolver.resolve(1).result.list, [1]);
  });

  it("report a default that throws, and use the next stand-in", () => {
    gives(
      s.number().defaultsTo(() => fail()),
      "x",
      0,
      "type defaulted",
      "threw defaulted",
    );
    assert.strictEqual(
      s
        .number()
        .optional()
        .defaultsTo(() => fail())
        .resolve(undefined).error[0],
      "the default threw: boom",
    );
  });
});

describe("constraint", () => {
  it("runs every test, and names a silent one by its index", () => {
    const resolver = s
      .number()
      .constraint((n) => n > 5 || "too small")
      .constraint((n) => n % 2 === 0);
    assert.deepEqual(resolver.resolve(3).error, ["too small", "constraint #1 failed"]);
    gives(resolver, "3", 3, "type converted", "constraint kept", "constraint kept");
  });

  it("repairs with a value or a function, and later tests see the repair", () => {
    gives(
      s.number().constraint((n) => n >= 0, 0),
      -4,
      0,
      "constraint defaulted",
    );
    gives(
      s
        .number()
        .constraint((n) => n >= 0, Math.abs)
        .constraint((n) => n === 4),
      -4,
      4,
      "constraint defaulted",
    );
  });

  it("runs on no stand-in, and on no null or undefined that a modifier allowed", () => {
    const resolver = s
      .number()
      .constraint(() => fail())
      .nullish();
    gives(resolver, null, null);
    gives(resolver, undefined, undefined);
    gives(resolver, "x", null, "type defaulted");
  });

  it("spares a null that an inner resolver allowed, but not one that a callback made", () => {
    const text = s.string().nullable();
    for (const inner of [
      s.union([s.null(), s.string()]),
      s.lazy(() => text),
      text.map((same) => same),
    ]) {
      gives(inner.constraint(s.nonEmpty()), null, null);
    }
    gives(s.json(text).constraint(s.nonEmpty()), "null", null);
    gives(
      s
        .string()
        .map(() => null)
        .constraint(Boolean),
      "a",
      null,
      "constraint kept",
    );
    gives(s.unknown().constraint(Boolean), null, null, "constraint kept");
  });

  it("sees a container as it was mended", () => {
    const Range = s
      .object({ low: s.number(), high: s.number() })
      .constraint(({ low, high }) => low <= high);
    gives(
      Range,
      { low: "10", high: 9 },
      { low: 10, high: 9 },
      "low type converted",
      "constraint kept",
    );
  });

  it("turns a throw or a promise into an issue", () => {
    gives(
      s.number().constraint(() => fail()),
      1,
      1,
      "threw kept",
    );
    gives(
      s.number().constraint(
        () => false,
        () => fail(),
      ),
      1,
      1,
      "constraint kept",
      "threw kept",
    );
    assert.match(
      s
        .number()
        .constraint(async () => true)
        .resolve(1).error[0],
      /must be synchronous/,
    );
  });

  it("runs on a null that custom or pipe made of a value, or that any let through", () => {
    gives(s.custom(() => null).constraint(Boolean), "a", null, "constraint kept");
    gives(
      s
        .string()
        .pipe(s.string().map(() => null))
        .constraint(Boolean),
      "a",
      null,
      "constraint kept",
    );
    gives(s.any().constraint(Boolean), null, null, "constraint kept");
  });

  it("sees an object under the keys of its result, in is as in resolve", () => {
    const Row = s.object({ id: s.number().from("ID") }).constraint(({ id }) => id === 1);
    gives(Row, { ID: 1 }, { id: 1 });
  });
});

describe("map, pipe and flatMap", () => {
  it("map transforms the value and the stand-in, and keeps from and lenient", () => {
    const resolver = s.object({
      n: s
        .number()
        .defaultsTo(2)
        .from("N")
        .lenient()
        .map((n) => n * 10)
        .nullable(),
    });
    gives(resolver, { N: "4" }, { n: 40 });
    gives(resolver, { N: "" }, { n: null });
    gives(
      s
        .number()
        .defaultsTo(2)
        .map((n) => n * 10),
      "x",
      20,
      "type defaulted",
    );
  });

  it("keeps data that the platform's errors quote out of the message", () => {
    const { error, issues } = s.string().map(BigInt).resolve("secret");
    assert.deepEqual(error, ["map threw SyntaxError"]);
    assert.match(issues[0].received, /secret/);
    const throwsValue = (thrown) =>
      s
        .unknown()
        .map(() => {
          throw thrown;
        })
        .nullable()
        .resolve(1).error;
    assert.deepEqual([throwsValue("plain"), throwsValue(5)], [["map threw: plain"], ["map threw"]]);
  });

  it("pipe resolves again", () => {
    const resolver = s
      .string()
      .map((text) => text.split(":"))
      .pipe(s.array(s.number()).lenient());
    gives(resolver, "1:x", [1, 0], "[1] type defaulted");
    gives(resolver, null, [], "type defaulted");
    gives(s.string().defaultsTo("5").pipe(s.number()), null, 5, "type defaulted");
  });

  it("flatMap gives the stand-in of the resolver it chose, lenient or not", () => {
    const Chosen = s.unknown().flatMap((value) => (value ? s.number().defaultsTo(3) : s.string()));
    gives(Chosen.lenient(), "x", 3, "type defaulted");
    gives(Chosen.lenient().nullable(), "x", null, "type defaulted");
  });

  it("flatMap reads the same input with the resolver it chose", () => {
    const resolver = s
      .object({ v: s.integer() })
      .flatMap(({ v }) =>
        v === 9 ? fail() : v < 2 ? s.object({ old: s.string() }) : s.object({ n: s.number() }),
      );
    gives(resolver, { v: 2, n: 5 }, { n: 5 });
    gives(resolver, 5, { old: "" }, "type defaulted");
    gives(resolver, { v: 9 }, { old: "" }, "threw defaulted");
    gives(
      s.unknown().flatMap((value) => (value ? s.number().defaultsTo(3) : s.string())),
      "x",
      3,
      "type defaulted",
    );
  });
});

describe("a resolver without a blank", () => {
  const Link = s.string().map((text) => new URL(text));
  const Page = s.object({ links: s.array(s.object({ to: Link })) });

  it("makes resolve throw on every call, naming the place and the cure", () => {
    for (let call = 0; call < 2; call++) {
      assert.throws(
        () => Page.resolve({ links: [] }),
        /no stand-in for map at links\[\]\.to; add \.defaultsTo/,
      );
    }
    const Endless = s.object({ next: s.lazy(() => Endless) });
    assert.throws(() => Endless.resolve({}), /no stand-in for lazy at next/);
    const fresh = () => s.object({ next: s.lazy(() => fresh()) });
    assert.throws(() => fresh().resolve({}), /no stand-in/);
  });

  it("still parses and checks, and runs no callback on the gap", () => {
    const Checked = s.object({ to: Link }).constraint(() => fail());
    assert.strictEqual(Page.parse({ links: [{ to: "a:b" }] }).links[0].to.href, "a:b");
    assert.throwsWith(() => Checked.parse({ to: "" }), { message: "to: map threw TypeError" });
    assert.strictEqual(Page.is({ links: [{ to: 5 }] }), false);
    for (const holder of [s.dictionary(Link), s.object({}).rest(Link), s.tuple([Link])]) {
      assert.throwsWith(
        () => holder.constraint(() => fail()).parse(holder.kind === "tuple" ? [""] : { a: "" }),
        { message: /^\S+: map threw TypeError$/ },
      );
    }
  });

  it("is cured by a modifier, by another option, or by dropping", () => {
    gives(Link.nullable(), "", null, "type converted");
    gives(s.union([Link, s.number()]), {}, 0, "type defaulted");
    gives(s.array(Link, { dropInvalid: true }), ["x"], [], "[0] threw dropped");
  });

  it("never lets a callback's change of heart give an untyped result", () => {
    let isBroken = false;
    const resolver = s.string().map((text) => (isBroken ? fail() : text));
    gives(resolver, "a", "a");
    isBroken = true;
    assert.throws(() => resolver.resolve("a"), /no stand-in/);
  });
});

describe("inspection", () => {
  it("exposes kinds, children and what unwrap takes off", () => {
    const item = s.string();
    const resolver = s.array(item).nullish();
    assert.deepEqual(
      [resolver.kind, resolver.item, resolver.isNullable, resolver.isOptional],
      ["array", item, true, true],
    );
    assert.deepEqual(
      [
        resolver.unwrap().isNullable,
        s.json(item).unwrap().kind,
        s.lazy(() => item).unwrap().kind,
        item.unwrap(),
      ],
      [false, "string", "string", item],
    );
  });

  it("prints a resolver as its code", () => {
    const resolver = s.object({
      "a b": s.enum(["x", 1]).from("A").map(String).optional(),
      c: s
        .array(s.lazy(() => resolver))
        .constraint(Boolean)
        .defaultsTo([])
        .lenient(),
      d: s.array(s.array(s.array(s.date()))).nullable(),
    });
    assert.strictEqual(
      inspect(resolver),
      'object({ ["a b"]: enum(["x", 1]).from("A").map(…).optional(), c: array(lazy(…)).defaultsTo(…).constraint(…).lenient(), d: array(array(array(…))).nullable() })',
    );
  });
});

describe("a dialect's options", () => {
  it("are refused with a wrong value", () => {
    for (const dialect of [
      { overlap: "first" },
      { signs: true },
      { singletons: 1 },
      { units: "$" },
      { units: [""] },
      { units: ["."] },
      { units: ["m2"] },
    ]) {
      const message = new RegExp(`^lenient: ${Object.keys(dialect)[0]} must be`);
      assert.throwsWith(() => s.number().lenient(dialect), { name: "TypeError", message });
    }
  });
});
