import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import {
  attr,
  belongsTo,
  belongsToMany,
  hasMany,
  hasOne,
  Model,
  model,
  Safe,
} from "../../../src/features/model/index.js";
import { assert } from "../../support/assert.js";
import { brief } from "../../support/check.js";

class Row extends Model {
  @attr(s.integer()) id;
}

@model()
class User extends Row {
  @attr(s.integer().nullish().from("room_id")) roomId;
  @belongsTo(() => Room, { foreignKey: "roomId" }) room;
  @hasOne(() => Profile, { foreignKey: "user_id" }) profile;
  @belongsToMany(() => Category, { foreignKey: "category_ids" }) categories;
}

@model()
class Room extends Row {
  @hasMany(() => User) users;
}

@model({ collection: "bios", name: "Bio" })
class Profile extends Row {
  @belongsTo(() => User) user;
}

@model({ id: "slug" })
class Category extends Model {
  @attr(s.string().map((slug) => slug.toLowerCase())) slug;
  @belongsToMany(() => User, { foreignKey: "user_ids" }) users;
}

const safe = new Safe().define(User, Room).define(Profile, Category, User);
const ids = (models) => models.map((each) => each.id);

describe("Safe", () => {
  it("lists each model's attributes and associations", () => {
    assert.deepEqual(
      safe.models.map(({ name, collection, id }) => `${name} ${collection} ${id}`),
      ["User users id", "Room rooms id", "Bio bios id", "Category categories slug"],
    );
    const [{ attributes, associations }] = safe.models;
    assert.deepEqual(
      attributes.map(({ name, resolver }) => [name, resolver.kind]),
      [
        ["id", "integer"],
        ["roomId", "integer"],
      ],
    );
    assert.deepEqual(
      associations.map(({ name, kind, target }) => [name, kind, target()]),
      [
        ["room", "belongsTo", Room],
        ["profile", "hasOne", Profile],
        ["categories", "belongsToMany", Category],
      ],
    );
  });

  it("links every kind of association both ways, with one instance per id", () => {
    const loaded = safe.load({
      users: [
        { id: 1, room_id: 7, category_ids: ["A", "a"] },
        { id: 2, room_id: 7 },
        { id: 3, room_id: null },
      ],
      rooms: [{ id: 7 }],
      bios: [{ id: 5, user_id: "2" }],
      categories: [{ slug: "a", user_ids: [1, 3] }],
      meta: {},
    });
    assert.deepEqual(loaded.error, []);
    const [one, two, three] = loaded.result.users;
    assert.ok(
      one.room === loaded.find(Room, 7) && two.room === one.room && two.profile.user === two,
    );
    assert.deepEqual(
      [
        ids(one.room.users),
        ids(loaded.find(Category, "a").users),
        one.categories.length,
        three.categories.length,
      ],
      [[1, 2], [1, 3], 1, 1],
    );
    assert.deepEqual([three.room, three.profile], [null, null]);
  });

  it("takes nested records and bare ids under an association's key", () => {
    const loaded = safe.load({
      users: [{ id: 1 }],
      rooms: [{ id: 7, users: [1, 2, { id: 1 }, { id: 2, profile: { id: 5 } }] }],
    });
    assert.deepEqual(
      [loaded.error, ids(loaded.all(User)), ids(loaded.find(Room, 7).users).sort()],
      [[], [1, 2], [1, 2]],
    );
    assert.strictEqual(loaded.find(Profile, 5).user.room.id, 7);
  });

  it("keeps the payload's order in a list of ids and records", () => {
    const loaded = safe.load({ users: [{ id: 1 }], rooms: [{ id: 7, users: [1, { id: 2 }] }] });
    assert.deepEqual(ids(loaded.find(Room, 7).users), [1, 2]);
  });

  it("reports dangling and duplicate ids, and loads the rest", () => {
    const loaded = safe.load({
      users: [
        { id: 1, room_id: 9, category_ids: [{}] },
        { id: "1" },
        null,
        { id: "x" },
        { id: "y" },
      ],
      bios: [
        { id: 1, user_id: 1 },
        { id: 2, user_id: 1 },
        { id: 3, user_id: 0 },
      ],
      rooms: 5,
    });
    assert.deepEqual(brief(loaded), [
      "users[1] constraint dropped",
      "users[2] type dropped",
      "users[3].id type defaulted",
      "users[4].id type defaulted",
      "rooms type converted",
      "rooms type dropped",
      "users[0].room_id missing dropped",
      "bios[1].user_id constraint dropped",
      "bios[2].user_id missing dropped",
      "users[0].category_ids[0] missing dropped",
    ]);
    assert.deepEqual([ids(loaded.all(User)), loaded.find(User, 1).profile.id], [[1, 0, 0], 1]);
    assert.match(
      loaded.error.join("\n"),
      /duplicate id: an earlier User has it[^]*dangling id: no Room has it/,
    );
  });

  it("takes a wrapper, a dialect, and any junk", () => {
    const wrapper = s.SafeAny.parseJSON('{"data":{"Users":{"ID":"1","ROOM_ID":"-"}}}').get("data");
    const loaded = safe.load(wrapper, { lenient: { keys: "loose", empty: ["-"] } });
    assert.deepEqual([loaded.error, ids(loaded.all(User))], [[], [1]]);
    assert.deepEqual(
      [brief(safe.load(s.SafeAny.parseJSON("<"))), brief(safe.load(5, { lenient: true }))],
      [["json defaulted"], ["type defaulted"]],
    );
    assert.deepEqual(safe.load(null).result, { users: [], rooms: [], bios: [], categories: [] });
  });

  it("reports records when none is under a known collection", () => {
    const known = "the models' collections are: users, rooms, bios, categories";
    assert.deepEqual(safe.load({ people: [{ name: "a" }], total: 1 }).error, [
      `people: records that no model reads; ${known}`,
    ]);
    assert.deepEqual(safe.load({ id: 1 }).error, [`a record outside any collection; ${known}`]);
    for (const data of [[null, {}], { id: 1 }, { users: [{}] }, { 7: { slug: "a" } }]) {
      assert.deepEqual(brief(safe.load({ data }, { lenient: true })), ["data unknown_key dropped"]);
    }
    assert.deepEqual(brief(safe.load({ users: [], halls: [{ id: 1 }] })), [
      "halls unknown_key dropped",
    ]);
  });

  it("passes an empty page, and other records beside those that it reads", () => {
    const ring = {};
    ring.ring = ring;
    for (const payload of [
      {},
      { meta: { page: 1, tags: ["a"] }, halls: [], ring },
      { users: [], meta: { id: "request" }, links: [{ rel: "next" }] },
      { users: [{ id: 1 }], halls: [{ id: 1 }] },
    ]) {
      assert.deepEqual(safe.load(payload).error, []);
    }
  });

  it("reports the records of a class that a bundler has numbered, beside others too", () => {
    class Tag extends Row {}
    class Entry2 extends Row {}
    const loaded = new Safe().define(Tag, Entry2).load({ tags: [{ id: 1 }], entries: [{ id: 1 }] });
    assert.deepEqual(loaded.error, [
      "entries: records that no model reads; the models' collections are: tags, entry2s",
    ]);
  });

  it("loads a class with an underscore from its own collection, or else from the bare one", () => {
    class _Folder extends Row {}
    const safe = new Safe().define(_Folder);
    assert.equal(safe.models[0].collection, "_Folders");
    const own = safe.load({ _Folders: [{ id: 1 }], folders: [{ id: 2 }] });
    assert.equal(JSON.stringify(own.result), '{"_Folders":[{"id":1}]}');
    const bare = safe.load({ folders: [{ id: 2 }] });
    assert.equal(JSON.stringify(bare.result), '{"folders":[{"id":2}]}');
    assert.deepEqual(safe.load({}).result.folders, []);
  });

  it("leaves the bare collection to a model that has it", () => {
    class _Folder extends Row {}
    class Folder extends Row {}
    const { result } = new Safe().define(_Folder, Folder).load({ folders: [{ id: 1 }] });
    assert.equal(JSON.stringify(result), '{"_Folders":[],"folders":[{"id":1}]}');
  });

  it("has no bare collection for an underscore that is known to be in the source", () => {
    @model()
    class _Session extends Row {}
    assert.deepEqual(new Safe().define(_Session).load({ sessions: [{ id: 1 }] }).error, [
      "sessions: records that no model reads; the models' collections are: _Sessions",
    ]);
  });

  it("loads 100,000 users of one room, and a cycle, without recursion #long", () => {
    const room = { id: 1, users: Array.from({ length: 1e5 }, (_, id) => ({ id, room_id: 1 })) };
    room.users[0].room = room;
    const loaded = safe.load({ rooms: [room] });
    assert.deepEqual([loaded.error, loaded.find(Room, 1).users.length], [[], 1e5]);
  });

  it("pairs several associations between two models by key or by name, and never guesses", () => {
    const define = (options) => {
      class Author extends Row {
        @hasMany(() => Box, options) boxes;
      }
      class Box extends Row {
        @belongsTo(() => Author, { foreignKey: "maker_id" }) maker;
        @belongsTo(() => Author, { foreignKey: "owner_id" }) owner;
      }
      return new Safe()
        .define(Author, Box)
        .load({ authors: [{ id: 1 }, { id: 2 }], boxes: [{ id: 5, maker_id: 1, owner_id: 2 }] });
    };
    const held = (options) => define(options).result.authors.map((author) => author.boxes.length);
    assert.deepEqual(
      [held({ foreignKey: "maker_id" }), held({ inverse: "owner" }), held({ inverse: null })],
      [
        [1, 0],
        [0, 1],
        [0, 0],
      ],
    );
    assert.throws(() => define(), /Box.maker and Box.owner could each point back/);
    assert.throws(() => define({ inverse: "nope" }), /no association nope/);
  });

  it("reads a list of ids that a hasMany's own record holds", () => {
    class Team extends Row {
      @hasMany(() => Player, { foreignKey: "player_ids" }) players;
    }
    class Player extends Row {
      @belongsTo(() => Team) team;
    }
    const loaded = new Safe()
      .define(Team, Player)
      .load({ teams: [{ id: 1, player_ids: [2] }], players: [{ id: 2 }] });
    assert.deepEqual([ids(loaded.find(Team, 1).players), loaded.find(Player, 2).team.id], [[2], 1]);
  });

  it("names mistakes in the models", () => {
    assert.throws(
      () => new Safe().define(User).load({}),
      /User.room points at Room; add it to define/,
    );
    assert.throws(
      () =>
        new Safe().define(
          Room,
          @model({ collection: "rooms" })
          class Hall extends Model {},
        ),
      /share the collection rooms/,
    );
    class Upload extends Model {
      @attr(s.instanceOf(URL)) url;
    }
    assert.throws(() => new Safe().define(Upload).load({}), /no stand-in for instanceOf at url/);
  });
});
