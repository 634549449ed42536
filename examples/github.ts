// Reads the webhook payloads that GitHub's Octokit project has recorded.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as s from "safeany";

const Event = s.object({
  action: s.string().optional(),
  by: s.string().from("sender.login"),
  repository: s.object({
    name: s.string().from("full_name"),
    // Epoch seconds in push events, ISO text in the others.
    created: s.date().from("created_at"),
  }),
});

const IssueEvent = Event.extend({
  issue: s.object({
    number: s.integer(),
    state: s.enum(["unknown", "open", "closed"]),
    labels: s.array(s.object({ name: s.string() }).map((label) => label.name)),
  }),
});

const Manifest = s.json(s.object({ name: s.string(), version: s.string(), license: s.string() }));

const show = (label: string, value: unknown): void =>
  console.log(`  ${label.padEnd(34)} ${s.stringifyJSON(value)}`);

export function tour(): void {
  const file = createRequire(import.meta.url).resolve("@octokit/webhooks-examples");
  const events = s.SafeAny.parseJSON(readFileSync(file)).arrayValue();
  const payloads = (name: string): s.SafeAny[] =>
    events
      .filter((event) => event.get("name").stringValue() === name)
      .flatMap((event) => event.get("examples").arrayValue())
      .map((payload) => new s.SafeAny(payload.native()));

  console.log("Chain into anything");
  const pull = new s.SafeAny(payloads("pull_request")[0]);
  show(
    "pull_request.head.repo.owner.login",
    pull.at("pull_request.head.repo.owner.login").stringValue(),
  );
  show("a step that is not there", pull.at("pull_request.head.fork.owner").error);

  console.log("\nJSON inside a string");
  const manifest = new s.SafeAny(payloads("package")[0]).at("package.package_version.manifest");
  show("manifest -> author.name", manifest.parsed().at("author.name").stringValue());
  show("manifest, resolved", manifest.resolve(Manifest).result);

  console.log("\nOne type from two forms of repository.created_at");
  const pushes = payloads("push");
  for (const type of [s.Type.number, s.Type.string]) {
    const payload = [...pushes, pull].find(
      (each) => each.at("repository.created_at").type === type,
    );
    show(
      s.stringifyJSON(payload?.at("repository.created_at")),
      Event.resolve(payload).result.repository,
    );
  }

  const resolved = payloads("issues").map((payload) => payload.resolve(IssueEvent));
  const mended = resolved.filter(({ success }) => !success);
  console.log(`\n${resolved.length} issue events, all typed; ${mended.length} needed mending`);
  for (const { result } of resolved.slice(0, 1))
    show(`${result.action} by ${result.by}`, result.issue);
  for (const each of mended) {
    show(`${each.result.action} by ${each.result.by}`, each.result.issue);
    console.log(s.explain(each).replace(/^.*\n/, "").replace(/^/gm, "  "));
  }

  const [push] = pushes;
  const edited = s.edit(Event, push, ({ repository }) => {
    repository.created = new Date("2020-01-01");
  });
  console.log("\nAn edit keeps the old form, and every key that was not declared");
  const { created_at, stargazers } = new s.SafeAny(edited).get("repository").dictionaryValue();
  show('created = new Date("2020-01-01")', { created_at, stargazers });
}
