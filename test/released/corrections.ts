// The only differences from a release that pass. docs/upgrading.md has a row for each `title`.
//
// `example` gave the wrong result `was` in the release before the correction. It gives `now`, or is refused.
// A correction excuses nothing but what these two members say:
// - `predicts(was, trial)` lists the new values that may stand at a place which held `was`.
// - `refuses(issue, trial)` says whether it accounts for one issue. The issue's `came` is the value at its path.
// Besides its own members, the trial has the `parts` of its input and the `texts` among them, the place's
// `path`, and the libraries `old` and `next`.
import of5e23037 from "./corrections/5e23037.js";
import ofE0eecbf from "./corrections/e0eecbf.js";
import ofToday from "./corrections/today.js";
import { TODAY } from "./releases.js";

const BY_RELEASE = { "5e23037": of5e23037, e0eecbf: ofE0eecbf, [TODAY]: ofToday };

export const CORRECTIONS = Object.entries(BY_RELEASE).flatMap(([since, corrections]) =>
  corrections.map((correction) => ({ ...correction, since })),
);
