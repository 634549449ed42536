// One contender on one work, in a process of its own. It reports a digest of its outputs, and then
// times itself for as long as each message says.
import { createHash } from "node:crypto";
import works from "./works/index.js";

const [workName, contenderName] = process.argv.slice(2);
const { inputs: makeInputs, contenders, comparable = (output) => output } = works[workName];
const run = await contenders[contenderName]();
const inputs = makeInputs();
// Stored, so that no engine can skip making them.
const outputs = new Array(inputs.length).fill(null);

function pass() {
  for (let index = 0; index < inputs.length; index++) outputs[index] = run(inputs[index]);
}

function nanosecondsEach(milliseconds) {
  const start = performance.now();
  let passes = 0;
  do {
    for (let repeat = 0; repeat * inputs.length < 300; repeat++, passes++) pass();
  } while (performance.now() - start < milliseconds);
  return ((performance.now() - start) * 1e6) / (passes * inputs.length);
}

nanosecondsEach(700);
const text = JSON.stringify(
  outputs.map((output) => comparable(output, contenderName)),
  (_, value) => (typeof value === "bigint" ? `${value}n` : value),
);
process.send(createHash("sha1").update(text).digest("hex"));
process.on("message", (milliseconds) => process.send(nanosecondsEach(milliseconds)));
