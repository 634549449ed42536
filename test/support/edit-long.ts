// A program for a child process with a heap limit: it edits one field of a long list, and prints that row.
import * as s from "../../src/index.js";

const Row = s.object({ id: s.integer(), name: s.string(), price: s.decimal() });
const rows = Array.from({ length: 300_000 }, (_, id) => ({ id, name: "a", price: "1.50", n: 1 }));
const edited = s.edit(s.array(Row), rows, (own) => (own[5].name = "b"));
console.log(JSON.stringify([edited.length, edited[5]]));
