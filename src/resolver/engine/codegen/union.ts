import type { Node, Tag, UnionKind } from "../node/structure.js";
import { dictionaryTest } from "./containers.js";
import type { Program } from "./program.js";
import type { Site } from "./site.js";
import { block, either, guarded } from "./syntax.js";
import { emitUntagged } from "./untagged.js";

/** The `case` labels of each option that its tags name alone. */
function labelsOf({ exact }: Tag, program: Program): Map<Node, string[]> {
  const labels = new Map<Node, string[]>();
  for (const [tag, [option, rival]] of exact) {
    if (!option || rival) continue;
    labels.set(option, [...(labels.get(option) ?? []), `case ${program.literal(tag)}:`]);
  }
  return labels;
}

function emitTagged(tag: Tag, site: Site): string {
  const { value, program } = site;
  const [done, matched] = [program.name("done"), program.name("matched")];
  const key = program.literal(tag.field.source);
  const lacksTag = `typeof ${value} !== "object" || ${value} === null || ${key} in Object.prototype`;

  const cases = [...labelsOf(tag, program)].map(([option, labels]) => {
    // Each case has its own variable and test: an engine keeps what it has seen per variable.
    const own = program.name("option");
    return block(
      labels.join(" "),
      `let ${own} = ${value};`,
      guarded(`if (!(${dictionaryTest(own)})) break;`, "break;"),
      site.inner(option, own),
      `${value} = ${own};`,
      `break ${matched};`,
    );
  });
  return block(
    `${done}:`,
    guarded(`held = ${lacksTag} ? undefined : ${value}[${key}];`, "held = undefined;"),
    block(`${matched}:`, block("switch (held)", ...cases), site.miss, `break ${done};`),
    either(`isFail(${value})`, site.fail, site.fit),
  );
}

export function emitUnion(kind: UnionKind, site: Site): string | undefined {
  const tag = kind.tag();
  // An option may make undefined of an object, which only the interpreter would notice.
  if (tag && site.node.barsUndefined) return undefined;
  // An open union gives a known tag the stand-in of its own option.
  if (kind.open && (!tag || kind.options.some((option) => option.mayLackBlank))) return undefined;
  return tag ? emitTagged(tag, site) : emitUntagged(kind.options, site);
}
