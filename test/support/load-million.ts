// A program for a child process with a heap limit: it loads a long payload and prints its counts.
import * as s from "../../src/index.js";
import { attr, belongsTo, hasMany, Model, Safe } from "../../src/features/model/index.js";

class User extends Model {
  @attr(s.integer()) id;
  @belongsTo(() => Room, { foreignKey: "room_id" }) room;
}

class Room extends Model {
  @attr(s.integer()) id;
  @hasMany(() => User) users;
}

const RECORDS = { shared: (id) => ({ id, room_id: 0 }), nested: (id) => ({ id, room: { id } }) };
const records = Array.from({ length: 2 ** 20 + 1 }, (_, id) => RECORDS[process.argv[2]](id));

let searched = 0;
function has(target, key) {
  if (++searched > 2 * records.length) process.exit(1);
  return key in target;
}

const payload = { users: new Proxy(records, { has }), rooms: [{ id: 0 }] };
const rooms = new Safe().define(User, Room).load(payload).all(Room);
console.log(`rooms ${rooms.length}, first holds ${rooms[0].users.length}, searched ${searched}`);
