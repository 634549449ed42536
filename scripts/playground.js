// Makes dist/playground.html of what tsc wrote to .build/: one page that asks for no other file.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const packages = new Set();

async function bundle(entry, define) {
  const options = { bundle: true, minify: true, target: "es2022", legalComments: "none" };
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [entry],
    define,
    write: false,
    metafile: true,
  });
  for (const file of Object.keys(metafile.inputs)) {
    const folder = /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
    if (folder) packages.add(folder);
  }
  return outputFiles[0].text;
}

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
}

const worker = await bundle(".build/apps/playground/worker/main.js");
const page = await bundle(".build/apps/playground/page/main.js", {
  WORKER: JSON.stringify(worker),
});
// esbuild escapes the end of a script. The start of a comment could still hide that end from HTML.
const script = page.replaceAll("<!--", "\\x3c!--");
const style = await bundle("src/apps/playground/page/style.css");

// A worker inherits the policy, so not even the code in the editor can send the data anywhere.
const hash = createHash("sha256").update(script).digest("base64");
const policy = `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval'; worker-src blob:; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'`;
const licences = [
  `safeany\n\n${readFileSync("LICENSE", "utf8")}`,
  ...[...packages].sort().map(licenceOf),
];

const parts = {
  policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
  style: `<style>${style}</style>`,
  script: `<script>${script}</script>\n<!-- This page holds these packages.\n\n${licences.join("\n\n").replaceAll("--", "- -")}\n-->`,
};
const template = readFileSync("src/apps/playground/page/index.html", "utf8");
writeFileSync(
  "dist/playground.html",
  template.replace(/<!-- (policy|style|script) -->/g, (_, name) => parts[name]),
);
