// A trial is one call that any library can be asked: `run(s)` gives its value, or throws if the call
// did not succeed. Its other members describe it, for a reader and for the corrections: `input` is what was
// read, and `make(s)` builds the resolver anew.
import { MODULE_TRIALS } from "./trials/modules.js";
import { REQUEST_TRIALS } from "./trials/requests.js";
import { VALUE_TRIALS } from "./trials/values.js";

/** Each group of trials, with the first release that has all that it calls, and the fewest values that it must find kept. */
export const GROUPS = { ...VALUE_TRIALS, ...REQUEST_TRIALS, ...MODULE_TRIALS };
