// What a worker knows: the data, and the resolver that it ran last.
import { type Audited, auditorFor, NEWS } from "../../audit/audit.js";
import { withFractions } from "../../infer/fractions.js";
import { inferModule } from "../../infer/module.js";
import { Samples } from "../../infer/samples.js";
import { nodeOf } from "../../node/node.js";
import { DriftReport, type DriftSummary } from "../../stream/drift-report.js";
import { SafeAny } from "../../wrapper/safe-any.js";
import type { Calls, Choices, Input, Loaded, Mark, Rows, Steps } from "../protocol.js";
import { evaluate } from "./evaluate.js";
import { Marks } from "./marks.js";
import { type DataRecord, readData } from "./records.js";
import { rowsAt } from "./rows.js";
import { show } from "./show.js";

interface Outcome {
  readonly audited: Audited<unknown>;
  marks?: Marks;
}

export class Session implements Calls {
  private records: readonly DataRecord[] = [];
  private audit?: (input: unknown) => Audited<unknown>;
  /** Those of the records that the page has asked about. */
  private readonly outcomes = new Map<number, Outcome>();

  load(input: Input, route: number): Loaded {
    const data = readData(input, route);
    this.records = data.records;
    this.outcomes.clear();
    return { ...data, records: data.records.length };
  }

  rows(steps: Steps, start: number): Rows {
    return rowsAt(this.records, steps, start);
  }

  infer({ convert, camel, limit }: Choices): string {
    const samples = new Samples();
    for (const { document, text = "" } of this.records.slice(0, limit)) {
      const respelt = withFractions(text);
      samples.add((respelt === text ? document : SafeAny.parseJSON(respelt)).native());
    }
    return inferModule(samples.values(), { name: "Payload", convert, camel });
  }

  run(code: string): DriftSummary {
    const resolver = evaluate(code);
    this.audit = auditorFor(nodeOf(resolver), [...NEWS, "converted", "default"]);
    this.outcomes.clear();
    const report = new DriftReport({ resolver, maxRows: 200 });
    const auditNews = auditorFor(nodeOf(resolver), NEWS);
    this.records.forEach(({ document, label }, index) => {
      // The first is on show, and may be the only one, and large.
      const { issues, notes } = index ? auditNews(document) : this.outcomeOf(index).audited;
      report.add({ issues, notes: notes.filter(({ code }) => NEWS.includes(code)) }, label);
    });
    return report.toJSON();
  }

  marks(places: readonly Steps[]): Mark[] {
    return places.map(([record, ...steps]) => {
      const outcome = this.outcomeOf(record as number);
      return (outcome.marks ??= new Marks(outcome.audited)).at(steps);
    });
  }

  result(record: number): string {
    return show(this.outcomeOf(record).audited.result);
  }

  private outcomeOf(record: number): Outcome {
    if (!this.audit) throw new Error("No resolver has run yet.");
    const outcome = this.outcomes.get(record) ?? {
      audited: this.audit(this.records[record]?.document),
    };
    this.outcomes.set(record, outcome);
    return outcome;
  }
}
