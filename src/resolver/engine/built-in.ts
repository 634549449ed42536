// The compiler that needs no import. The build for pages has `built-in.browser.ts` in this file's place.
export { compiler as builtIn } from "./compiler.js";
