// Fields that read the same part of the input each note what they leave unread. A key is dropped
// only if all of them leave it.
import type { Dictionary, Key } from "../../base/core/keys.js";
import { once } from "../../base/core/once.js";
import { findField, sharesKeys } from "../../resolver/engine/interpreter/fields.js";
import { LooseKeys } from "../../resolver/engine/interpreter/loose-keys.js";
import type { ObjectKind } from "../../resolver/engine/node/structure.js";
import type { Mark } from "../../resolver/engine/run/log.js";
import type { Run } from "../../resolver/engine/run/run.js";

type Path = readonly Key[];

const hasSharedKeys = /* @__PURE__ */ once((kind: ObjectKind) => sharesKeys(kind.fields));

const startsWith = (path: Path, head: Path): boolean =>
  head.length <= path.length && head.every((key, at) => key === path[at]);

/** Where the fields found their values. */
function placesRead(kind: ObjectKind, input: Dictionary, run: Run): Path[] {
  const loose = run.dialect?.keys && new LooseKeys(input, kind.declared());
  return kind.fields
    .map((field) => findField(field, input, loose, run))
    .filter(({ value }) => value !== undefined)
    .map(({ path }) => path);
}

/** Takes back the notes, since `start`, of keys that another field reads, and those that repeat. */
export function reconcileFields(kind: ObjectKind, input: object, run: Run, start: Mark): void {
  if (!run.notes || !run.hasNews(start) || !hasSharedKeys(kind)) return;
  const notes = run.notes.listedFrom(start.notes, Infinity);
  run.forgetNotes(start);
  const places = placesRead(kind, input as Dictionary, run);
  const drops = notes.filter(({ code }) => code === "unknown_key");
  const isDropped = (path: Path): boolean =>
    !places.some((place) => startsWith(place, path)) &&
    drops.filter((drop) => startsWith(path, drop.path)).length >=
      places.filter((place) => startsWith(path, place)).length;

  const seen = new Set<string>();
  for (const note of notes) {
    const id = JSON.stringify([note.code, note.path]);
    const isDrop = note.code === "unknown_key";
    if (!isDrop || (!seen.has(id) && isDropped(note.path))) {
      run.notes.list({ ...note, path: [...note.path] });
    }
    seen.add(id);
  }
}
