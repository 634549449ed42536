import { configure } from "../../../base/core/settings.js";
import type { Answer, Question } from "../protocol.js";
import { Session } from "./session.js";

// A value whose issue went unlisted would be marked as fitting.
configure({ maxIssues: 10_000_000 });

const session = new Session();

function answer({ id, name, given }: Question): Answer {
  try {
    return { id, value: (session[name] as (...given: unknown[]) => unknown)(...given) };
  } catch (error) {
    return { id, error: error instanceof Error ? error.message : String(error) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Question>) => postMessage(answer(data)));
