// Runs the three parts of `npm test`, as many at a time as there are cores, the longest first.
import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";

const mocha = createRequire(import.meta.url).resolve("mocha/bin/mocha.js");
const waiting = ["compiled", "built", "interpreter"];

const run = (part) =>
  new Promise((done) => {
    const args = [mocha, "--config", `test/config/${part}.json`];
    execFile(process.execPath, args, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      console.log(`${part}:${stdout}${stderr}`);
      if (error) process.exitCode = 1;
      done();
    });
  });

async function work() {
  while (waiting.length) await run(waiting.shift());
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
