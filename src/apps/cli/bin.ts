#!/usr/bin/env node
import { main } from "./main.js";

// A reader such as `head` has seen enough. The exit code set so far stands.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") console.error(`safeany: cannot write the output: ${error.message}`);
    process.exit(error.code === "EPIPE" ? process.exitCode : 2);
  });
}

process.exitCode = await main(process.argv.slice(2), process);
