// Loaded first, this runs every test through generated code from a resolver's first use.
import { warmUp } from "../../src/resolver/engine/compiler.js";

Object.assign(warmUp, { root: 0, inner: 0 });
