// Each page's code blocks make one program. It must compile, and `value; // => expected` must hold.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "mocha";
import { assert } from "./assert.js";
import { node, tsc } from "./scratch.js";

export const pagesIn = (root) =>
  ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]
    .filter((file) => file.endsWith(".md"))
    .map((file) => ({
      file,
      text: readFileSync(join(root, file), "utf8"),
    }));

export const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(
    ([, code]) => code,
  );

const asserting = (code) =>
  'import { deepStrictEqual } from "node:assert";\n' +
  code.replace(
    /^(\S.*);\s\/\/ => (.*(?:\n\/\/ {2}.*)*)/gm,
    (_, actual, expected) => `deepStrictEqual(${actual}, ${expected.replaceAll("\n//", "\n")});`,
  );

/** Declares the tests of some pages' examples. `examples` is that folder, as seen from `write`'s. */
export function holdExamples(pages, write, examples) {
  const programs = pages
    .map(({ file, text }) => ({
      file,
      code: blocksOf(text, "ts").join("\n").replaceAll('"../examples/', `"${examples}/`),
    }))
    .filter(({ code }) => code);

  for (const [index, { file, code }] of programs.entries()) {
    it(`${file} has examples that give what they show`, () => {
      const program = asserting(code);
      assert.notMatch(program, /\/\/ =>/);
      const { status, stderr } = node(["--import", "tsx", write(`run${index}.ts`, program)], {
        timeout: 60_000,
      });
      assert.strictEqual(status, 0, stderr);
    });
  }

  it("has examples that compile under strict", () => {
    const files = programs.map(({ code }, index) => write(`types${index}.ts`, code));
    assert.strictEqual(tsc("--noEmit", ...files), "");
  });
}
