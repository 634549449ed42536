import clean from "./clean.js";
import dirty from "./dirty.js";
import encode from "./encode.js";
import wrapper from "./wrapper.js";

export default { ...clean, ...dirty, ...wrapper, ...encode };
