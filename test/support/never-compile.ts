// Loaded first, this runs every test as a page does: through the interpreter, with no shortcuts.
import { shortcuts as none } from "../../src/base/convert/shortcuts.browser.js";
import { shortcuts } from "../../src/base/convert/shortcuts.js";
import { configure } from "../../src/index.js";

configure({ compile: false });
Object.assign(shortcuts, none);
