// "safeany/compile" adds the code generator to a page or an edge worker. Elsewhere it is there already.
import { shortcuts } from "./base/convert/shortcuts.js";
import { readMailDate, readTimestamp } from "./base/convert/timestamp.js";
import { compiler } from "./resolver/engine/compiler.js";
import { useCompiler } from "./resolver/engine/tiers.js";

useCompiler(compiler);
Object.assign(shortcuts, { readTimestamp, readMailDate });
