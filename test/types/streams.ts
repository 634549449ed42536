// Compiled with the DOM's types and with Node's alone.
import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { createInterface } from "node:readline";
import * as s from "safeany";
import { resolveLines } from "safeany/stream";

declare const response: Response;

resolveLines(response.body, s.number());
resolveLines(createReadStream("file"), s.number());
resolveLines(createInterface({ input: process.stdin }), s.number());
resolveLines((await open("file")).readLines(), s.number());
// @ts-expect-error -- its body is the source
resolveLines(response, s.number());
