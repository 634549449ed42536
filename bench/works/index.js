import clean from "./clean.js";
import dirty from "./dirty.js";
import wrapper from "./wrapper.js";

export default { ...clean, ...dirty, ...wrapper };
