// Runs every benchmark, or those named: `npm run bench -- orders dirty`.
import { cpus } from "node:os";
import { check } from "./check.js";
import { load } from "./load.js";
import { repeats, scale } from "./scale.js";
import { resolverSize, wrapperSize } from "./size.js";
import { speed } from "./speed.js";
import { types } from "./types.js";
import { unseen } from "./unseen.js";
import works from "./works/index.js";
import surveyed from "./works/survey.js";

async function survey() {
  const rows = [];
  for (const name of Object.keys(surveyed)) rows.push(await speed(name));
  return rows;
}

const single = Object.keys(works).filter((name) => !Object.hasOwn(surveyed, name));
const benchmarks = {
  ...Object.fromEntries(single.map((name) => [name, () => speed(name)])),
  survey,
  load,
  size: () => [wrapperSize(), resolverSize()],
  scale,
  repeats,
  types,
  check,
  unseen,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
if (!chosen.every((name) => Object.hasOwn(benchmarks, name))) {
  console.error(`Choose from: ${Object.keys(benchmarks).join(" ")}`);
  process.exit(2);
}
console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0].model}. Above 1x, safeany is the faster.`,
);
for (const name of chosen) {
  for (const { title, met, text } of [await benchmarks[name]()].flat()) {
    console.log(
      `${met === undefined ? "      " : met ? "met   " : "MISSED"} ${title.padEnd(40)} ${text}`,
    );
  }
}
