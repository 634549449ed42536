// Loads a side-loaded payload into linked class instances: npm run example examples/models.ts
import * as s from "safeany";
import { attr, belongsTo, hasMany, Model, model, Safe } from "safeany/model";

@model()
class User extends Model {
  @attr(s.integer()) id!: number;
  @attr(s.string().from("user_name")) name!: string;
  @belongsTo(() => Room, { foreignKey: "room_id" }) room!: Room | null;

  get whereabouts(): string {
    return `${this.name} is in ${this.room?.title ?? "no room"}`;
  }
}

@model()
class Room extends Model {
  @attr(s.integer()) id!: number;
  @attr(s.string()) title!: string;
  @hasMany(() => User) users!: User[];
}

const loaded = new Safe().define(User, Room).load(
  {
    users: [
      { id: "1", user_name: "user1", room_id: 10 },
      { id: 2, user_name: "user2", room_id: 99 },
    ],
    rooms: [{ id: 10, title: "the lobby" }],
  },
  { lenient: true },
);

for (const user of loaded.all(User)) console.log(user.whereabouts);
console.log(JSON.stringify(loaded.find(Room, 10)));
console.log(s.explain(loaded));
