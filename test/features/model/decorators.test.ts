import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { describe, it } from "mocha";
import ts from "typescript";
import { assert } from "../../support/assert.js";
import { scratch } from "../../support/scratch.js";

const SOURCE = `
import * as s from "safeany";
import { attr, belongsTo, hasMany, Model, model, Safe } from "safeany/model";

abstract class Row extends Model {
  @attr(s.integer()) id!: number;
  @attr(s.string()) name!: string;
}

@model()
class Folder extends Row {
  @attr(s.string().from("title")) name: string = "untitled";
  @belongsTo(() => Folder, { foreignKey: "parent_id" }) parent!: Folder | null;
  @hasMany(() => Note) notes!: Note[];
  static create() { return new Folder(); }
}

class Note extends Row {
  @belongsTo(() => Folder, { foreignKey: "folder_id" }) folder!: Folder | null;
  static create() { return new Note(); }
}

const safe = new Safe().define(Folder, Note);
const loaded = safe.load({
  folders: [{ id: 1, title: "root" }, { id: 2, title: "mail", parent_id: 1 }],
  notes: [{ id: 3, name: "todo", folder_id: 2 }],
});
const edited = Note.create();
edited.id = 1.5;
edited.name = "";
export default {
  names: safe.models.map(({ name }) => name),
  error: loaded.error,
  text: JSON.stringify(loaded.find(Folder, 2)),
  invalid: edited.validate().issues.map(({ path }) => path),
};`;

const EXPECTED = {
  error: [],
  text:
    '{"id":2,"name":"mail","parent":{"id":1,"name":"root","parent":null,"notes":[]},' +
    '"notes":[{"id":3,"name":"todo","folder":2}]}',
  invalid: [["id"]],
};

const esbuild = (target, compilerOptions, more?) =>
  transformSync(SOURCE, { loader: "ts", target, tsconfigRaw: { compilerOptions }, ...more }).code;

const COMPILERS = {
  tsc: (target, options) =>
    ts.transpileModule(SOURCE, {
      compilerOptions: {
        ...options,
        target,
        module: "esnext",
        emitDecoratorMetadata: options.experimentalDecorators,
      },
    }).outputText,
  esbuild,
  "esbuild, minifying with keepNames": (target, options) =>
    esbuild(target, options, { minify: true, keepNames: true }),
};

describe("compiled models #build", () => {
  const write = scratch("decorators");
  let files = 0;
  const run = async (code) =>
    (await import(pathToFileURL(write(`${files++}.mjs`, code)).href)).default;

  for (const [name, compile] of Object.entries(COMPILERS)) {
    for (const experimentalDecorators of [false, true]) {
      const kind = experimentalDecorators ? "experimental" : "standard";
      it(`load with ${kind} decorators from ${name}, for any target and kind of field`, async () => {
        for (const target of ["es2015", "es2017", "es2021", "es2022"]) {
          for (const useDefineForClassFields of [false, true]) {
            const code = compile(target, { experimentalDecorators, useDefineForClassFields });
            // Note has no @model() to tell that the underscore is not in the source.
            const names = ["Folder", name === "esbuild" ? "_Note" : "Note"];
            assert.deepEqual(
              await run(code),
              { ...EXPECTED, names },
              `${target} ${useDefineForClassFields}`,
            );
          }
        }
      });
    }
  }

  it("report the records that a minifier's names have cut off", async () => {
    const { error } = await run(
      esbuild("es2022", { experimentalDecorators: true }, { minify: true, format: "esm" }),
    );
    assert.deepEqual(
      error.map((line) => line.split(";")[0]),
      ["folders: records that no model reads", "notes: records that no model reads"],
    );
  });
});
