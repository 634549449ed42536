// `npm start` tours real GitHub payloads; `npm start -- FILE` outlines a JSON file of your own.
import { resolve } from "node:path";
import { tour } from "./github.js";
import { outlineFile } from "./outline.js";

const [file] = process.argv.slice(2);
if (file === undefined) tour();
// npm runs scripts in the package's folder, and notes where the user stood.
else process.exitCode = outlineFile(resolve(process.env.INIT_CWD ?? ".", file));
