// "safeany/compile" adds the code generator to a page or an edge worker. Elsewhere it is there already.
import { shortcuts } from "./convert/shortcuts.js";
import { readMailDate, readTimestamp } from "./convert/timestamp.js";
import { compiler } from "./engine/compiler.js";
import { useCompiler } from "./engine/tiers.js";

useCompiler(compiler);
Object.assign(shortcuts, { readTimestamp, readMailDate });
