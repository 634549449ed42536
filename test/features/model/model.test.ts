import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import {
  attr,
  belongsTo,
  hasMany,
  Model,
  model,
  resolverOf,
} from "../../../src/features/model/index.js";
import { assert } from "../../support/assert.js";
import { brief, fail } from "../../support/check.js";

@model()
class User extends Model {
  @attr(s.integer()) id;
  @attr(s.string().from("user_name").constraint(s.nonEmpty())) name;
  @belongsTo(() => Room) room;
  get shout() {
    return this.name.toUpperCase();
  }
}

@model()
class Room extends Model {
  @attr(s.bigint()) id;
  @hasMany(() => User, { from: "members" }) users;
}

@model()
class Admin extends User {
  @attr(s.integer().defaultsTo(1)) level;
  @attr(s.string().from("login")) name;
}

describe("resolverOf", () => {
  it("makes instances, nested ones too, with null and [] for what is not there", () => {
    const { result, error } = resolverOf(User)
      .lenient()
      .resolve({
        id: "1",
        user_name: "a",
        room: { id: 5, members: [{ id: "x", user_name: "b" }] },
      });
    assert.deepEqual(error, ["room.members[0].id: expected integer, got string"]);
    assert.ok(result instanceof User && result.room instanceof Room);
    assert.deepEqual(
      [result.shout, result.room.users[0].shout, result.room.users[0].room],
      ["A", "B", null],
    );
    assert.deepEqual(resolverOf(Room).parse({ id: 1 }).users, []);
  });

  it("gives a new blank instance for anything else, and ends a cycle", () => {
    const [first, second] = s.array(resolverOf(Room)).resolve([5, 5]).result;
    assert.ok(first instanceof Room && first.users !== second.users);
    const room = { id: 1, members: [] };
    room.members.push({ id: 1, user_name: "a", room });
    assert.deepEqual(brief(resolverOf(Room).resolve(room)), ["members[0].room limit defaulted"]);
  });

  it("inherits and overrides attributes, and leaves the base class alone", () => {
    const input = { id: 1, user_name: "a", login: "root" };
    assert.deepEqual(
      { ...resolverOf(Admin).resolve(input).result },
      { id: 1, name: "root", room: null, level: 1 },
    );
    assert.deepEqual({ ...resolverOf(User).parse(input) }, { id: 1, name: "a", room: null });
  });

  it("is described by JSON Schema", () => {
    assert.deepEqual(Object.keys(s.toJSONSchema(resolverOf(User)).$defs.schema0.properties), [
      "id",
      "user_name",
      "room",
    ]);
  });

  it("names mistakes in the models", () => {
    assert.throws(() => resolverOf(Date), /extends Model/);
    assert.throws(() => belongsTo(Room), /expected \(\) => Class/);
    assert.throws(
      () =>
        class extends Model {
          @attr(s.string()) static shared;
        },
      /only a public instance field/,
    );
    assert.throws(
      () =>
        resolverOf(
          @model({ id: "key" })
          class Keyless extends Model {},
        ),
      /its id, key, is not an @attr/,
    );
  });
});

describe("decorators called as experimentalDecorators are", () => {
  it("share a line of inheritance with standard ones, and the subclass wins", () => {
    class Middle extends User {}
    attr(s.string().from("middle"))(Middle.prototype, "name");
    attr(s.string().from("middle"))(Middle.prototype, "title");
    class Last extends Middle {
      @attr(s.string().from("last")) title;
    }
    const input = { id: 1, user_name: "u", middle: "m", last: "l" };
    assert.deepEqual(
      [User, Middle, Last].map((type) => resolverOf(type).parse(input).toJSON()),
      [
        { id: 1, name: "u", room: null },
        { id: 1, name: "m", title: "m", room: null },
        { id: 1, name: "m", title: "l", room: null },
      ],
    );
  });

  it("refuse static fields, methods and symbols", () => {
    class Odd extends Model {}
    for (const args of [
      [Odd, "shared"],
      [Odd.prototype, "method", { value() {} }],
      [Odd.prototype, Symbol("key")],
    ]) {
      assert.throws(() => attr(s.string())(...args), /only a public instance field/);
    }
  });

  it("refuse a class that a static field has already used", () => {
    class Early extends Model {
      static resolver = resolverOf(this);
    }
    assert.throws(() => attr(s.string())(Early.prototype, "name"), /before its decorators ran/);
    assert.throws(() => model()(Early), /before its decorators ran/);
  });
});

describe("toJSON", () => {
  it("writes each model once, and its id after that", () => {
    const room = resolverOf(Room).parse({
      id: "9007199254740993",
      members: [{ id: 1, user_name: "a" }],
    });
    room.users[0].room = room;
    assert.strictEqual(
      JSON.stringify(room),
      '{"id":"9007199254740993","users":[{"id":1,"name":"a","room":"9007199254740993"}]}',
    );
  });

  it("writes what sets, maps and bytes hold", () => {
    class Post extends Model {
      @attr(s.setOf(s.bigint())) tags;
      @attr(s.object({ by: s.mapOf(s.string(), s.setOf(s.date())) })) seen;
      @attr(s.base64()) bytes;
    }
    const post = resolverOf(Post)
      .lenient()
      .parse({ tags: [1], seen: { by: { a: ["2024-01-31"] } }, bytes: "YQ==" });
    assert.strictEqual(
      JSON.stringify(post),
      '{"tags":["1"],"seen":{"by":[["a",["2024-01-31T00:00:00.000Z"]]]},"bytes":{"0":97}}',
    );
  });

  class Box extends Model {
    @attr(s.integer()) id;
    @attr(s.unknown()) held;
    @belongsTo(() => Box) owner;
  }
  const box = (id, held, type = Box) => Object.assign(new type(), { id, held, owner: null });

  it("writes a model in an attribute whole each time, by its own toJSON", () => {
    class Secret extends Box {
      toJSON() {
        return { hidden: new Set([this.id]) };
      }
    }
    const inner = box(2, new Set([0]));
    const whole = { id: 2, held: [0], owner: null };
    assert.deepEqual(box(1, new Set([inner, [inner], box(3, "x", Secret)])).toJSON().held, [
      whole,
      [whole],
      { hidden: [3] },
    ]);
  });

  it("ends a circle that goes through an attribute with an id", () => {
    const [outer, inner] = [box(1), box(2)];
    outer.held = [inner, outer];
    inner.held = new s.SafeAny(outer);
    inner.owner = outer;
    assert.strictEqual(
      JSON.stringify(outer),
      '{"id":1,"held":[{"id":2,"held":1,"owner":1},1],"owner":null}',
    );
  });

  it("does not hide the throw of a toJSON in an attribute", () => {
    class Broken extends Box {
      toJSON = () => fail("no JSON");
    }
    assert.throws(() => JSON.stringify(box(1, [box(2, 0, Broken)])), /no JSON/);
  });

  it("cuts a chain through attributes at maxDepth", () => {
    const head = Array.from({ length: 2000 }).reduce((inner) => box(1, [inner]), null);
    assert.strictEqual(JSON.stringify(head).split("held").length - 1, 514);
  });

  it("reads each of 3,000 children once when their parent is written", () => {
    let reads = 0;
    const room = Object.assign(new Room(), { id: 7n });
    room.users = Array.from({ length: 3000 }, (_, id) =>
      Object.defineProperty(Object.assign(new User(), { id, room }), "name", {
        get: () => `${++reads}`,
      }),
    );
    assert.deepEqual([JSON.parse(JSON.stringify(room)).users.length, reads], [3000, 3000]);
  });

  it("survives a chain of 100,000", () => {
    class Link extends Model {
      @belongsTo(() => Link) next;
    }
    const head = Array.from({ length: 1e5 }).reduce(
      (next) => Object.assign(new Link(), { next }),
      null,
    );
    assert.strictEqual(JSON.stringify(head).split("next").length - 1, 513);
  });
});

describe("validate", () => {
  class Geo extends Model {
    @attr(s.number().constraint(s.max(90))) lat;
  }
  class Everything extends Model {
    @attr(
      s
        .string()
        .map((text) => text.length)
        .constraint(s.min(1), 1),
    )
    size;
    @attr(s.json(s.object({ at: s.date().from("t") }).rest(s.bigint()))) meta;
    @attr(s.string().pipe(s.duration())) wait;
    @attr(s.tuple([s.base64()], s.union([s.boolean(), s.lazy(() => resolverOf(Geo))]))) parts;
    @attr(s.dictionary(s.array(s.number(), { delimiter: "," }), { keys: s.enum(["a"]) }).lenient())
    table;
    @attr(s.setOf(s.mapOf(s.string(), s.intersection([s.number(), s.integer()]))).lenient()) sets;
    @attr(s.string().optional().defaultsTo("x")) note;
    @attr(s.string().optional()) extra;
  }
  const make = () =>
    resolverOf(Everything).parse({
      size: "abc",
      meta: '{"t":1700000000,"n":1}',
      wait: "2m",
      parts: ["YQ==", { lat: 1 }],
      table: { a: "1,2" },
      sets: [{ k: 1 }],
    });

  it("passes an instance whose values were renamed, parsed and mapped", () => {
    const instance = make();
    assert.deepEqual(instance.validate(), {
      success: true,
      result: instance,
      error: [],
      issues: [],
    });
  });

  it("finds each bad edit, and changes nothing", () => {
    const instance = make();
    Object.assign(instance, {
      size: 0,
      meta: { at: "2024-01-01", n: 1 },
      wait: "2m",
      table: { a: ["1"] },
      note: undefined,
    });
    instance.parts[1].lat = 91;
    instance.parts.push({ lat: 1 });
    assert.deepEqual(brief(instance.validate()), [
      "size constraint kept",
      "meta.at type kept",
      "meta.n type kept",
      "wait type kept",
      "parts[1].lat constraint kept",
      "parts[2] type kept",
      "table.a[0] type kept",
      "note missing kept",
    ]);
    assert.strictEqual(instance.size, 0);
  });

  it("checks the classes of associations", () => {
    const user = Object.assign(resolverOf(User).parse({ id: 1, user_name: "a" }), {
      name: "",
      room: {},
    });
    assert.deepEqual(user.validate().error, [
      "name: must not be empty",
      "room: expected instance of Room, got object",
    ]);
    assert.deepEqual(brief(Object.assign(new Room(), { id: 1n, users: [null] }).validate()), [
      "users[0] type kept",
    ]);
  });

  /** The issues of an instance whose one attribute holds `value`. */
  function issuesOf(resolver, value) {
    class Box extends Model {
      @attr(resolver) held;
    }
    return brief(Object.assign(new Box(), { held: value }).validate());
  }

  it("checks a set's members and a map's values as results", () => {
    const [good, bad] = [new Date(0), "2024-01-01"];
    assert.deepEqual(issuesOf(s.setOf(s.date()), new Set([good, bad])), ["held[1] type kept"]);
    assert.deepEqual(
      issuesOf(
        s.mapOf(s.string(), s.date()),
        new Map([
          ["a", good],
          ["b", bad],
        ]),
      ),
      ["held[1][1] type kept"],
    );
  });

  it("checks a dictionary's keys", () => {
    const Table = s.dictionary(s.number(), { keys: s.enum(["a"]) });
    assert.deepEqual(issuesOf(Table, { a: 1, z: 2 }), ["held.z type kept"]);
  });

  it("checks each part of an intersection as a result", () => {
    const Both = s.intersection([
      s.object({ a: s.number().from("A") }).nullable(),
      s.object({ b: s.number() }),
    ]);
    assert.deepEqual(issuesOf(Both, { a: 1, b: "2" }), ["held.b type kept"]);
  });

  it("does not run custom or flatMap again on their own results", () => {
    const first = s.custom((list) => list.get(0).native().toUpperCase());
    const chosen = s.string().flatMap(() => s.json(s.number()));
    assert.deepEqual(issuesOf(first, "A"), []);
    assert.deepEqual(issuesOf(chosen, 1), []);
  });
});
