// The time to import a package in a new process, which each cold start pays.
import { node } from "./process.js";

const LAUNCHES = 21;
const LOADERS = { module: "await import", commonjs: "require" };

/** Ours is found by its name from the package's own folder, and zod from this one. */
function milliseconds(type, name) {
  const program = `const start = performance.now();
    ${LOADERS[type]}("${name}");
    console.log(performance.now() - start);`;
  return +node([`--input-type=${type}`, "-e", program], name === "safeany" ? ".." : ".");
}

export const load = () =>
  Object.keys(LOADERS).map((type) => {
    const ratios = Array.from(
      { length: LAUNCHES },
      () => milliseconds(type, "zod") / milliseconds(type, "safeany"),
    );
    const ratio = ratios.sort((a, b) => a - b)[LAUNCHES >> 1];
    return {
      title: `import, as a ${type}`,
      met: ratio >= 2,
      text: `${ratio.toFixed(2)}x zod (target 2x)`,
    };
  });
