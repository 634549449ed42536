// "safeany/compile" adds the code generator to a page or an edge worker. Elsewhere it is there already.
import { compiler } from "./engine/compiler.js";
import { useCompiler } from "./engine/tiers.js";

useCompiler(compiler);
