// Compiled with standard decorators and with experimentalDecorators.
import * as s from "safeany";
import { attr, belongsTo, belongsToMany, hasMany, hasOne, Model, model } from "safeany/model";

@model()
export class Room extends Model {
  @attr(s.integer()) id!: number;
}

@model({ collection: "people" })
export class User extends Model {
  @attr(s.string()) readonly name!: string;
  @attr(s.string()) wider!: string | number;
  @attr(s.string().optional()) nick?: string;
  @attr(s.boolean()) isAdmin = false;
  @attr(s.array(s.date())) visits!: Date[];
  @belongsTo(() => Room) room!: Room | null;
  @hasOne(() => User) deputy!: User | null;
  @hasMany(() => User) staff!: User[];
  @belongsToMany(() => Room) keys!: readonly Room[];
}

export class Wrong extends Model {
  // @ts-expect-error -- another type
  @attr(s.number()) text!: string;
  // @ts-expect-error -- the field is narrower
  @attr(s.string()) role!: "admin";
  // @ts-expect-error -- it may be null
  @attr(s.string().nullable()) name!: string;
  // @ts-expect-error -- it may be absent
  @attr(s.string().optional()) nick!: string;
  // @ts-expect-error -- it may be null
  @belongsTo(() => Room) room!: Room;
  // @ts-expect-error -- another model
  @hasMany(() => Room) users!: User[];
  // @ts-expect-error -- a list
  @hasMany(() => Room) lone!: Room;
  // @ts-expect-error -- another type, out of sight
  @attr(s.number()) private hidden!: string;
  // @ts-expect-error -- static
  @attr(s.string()) static shared: string;
  // @ts-expect-error -- not a field
  @attr(s.string()) get computed(): string {
    return "";
  }
}

// @ts-expect-error -- not a Model
@model()
export class Stranger {
  // @ts-expect-error -- not in a Model
  @attr(s.string()) name!: string;
}
