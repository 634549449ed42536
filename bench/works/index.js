import clean from "./clean.js";
import dirty from "./dirty.js";
import edit from "./edit.js";
import encode from "./encode.js";
import legacy from "./legacy.js";
import shapes from "./shapes.js";
import survey from "./survey.js";
import text from "./text.js";
import wrapper from "./wrapper.js";

export default {
  ...legacy,
  ...text,
  ...clean,
  ...shapes,
  ...dirty,
  ...wrapper,
  ...encode,
  ...edit,
  ...survey,
};
