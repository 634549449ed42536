// Loaded first, this runs every test through the interpreter alone.
import { configure } from "../../src/index.js";

configure({ compile: false });
