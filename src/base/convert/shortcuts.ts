// What exists only for speed. The build for pages has `shortcuts.browser.ts` in this file's place.
import { readMailDate, readTimestamp } from "./timestamp.js";

export const shortcuts = { readTimestamp, readMailDate };
