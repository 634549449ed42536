// What a worker knows: the data, and the resolver that it ran last.
import { auditorFor, NEWS } from "../../../features/audit/audit.js";
import { DriftReport, type DriftSummary } from "../../../features/stream/drift-report.js";
import { inferModule } from "../../../generate/infer/module.js";
import { Samples } from "../../../generate/infer/samples.js";
import { nodeOf } from "../../../resolver/engine/node/node.js";
import type { Calls, Choices, Input, Loaded, Mark, Rows, Steps } from "../protocol.js";
import { evaluate } from "./evaluate.js";
import { Marks } from "./marks.js";
import { type DataRecord, readData } from "./records.js";
import { rowsAt, valueAt } from "./rows.js";
import { show } from "./show.js";
import { traced, type Traced } from "./tracer.js";

interface Outcome {
  readonly audited: Traced;
  marks?: Marks;
}

export class Session implements Calls {
  private records: readonly DataRecord[] = [];
  private audit?: (input: unknown) => Traced;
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
    for (const { document } of this.records.slice(0, limit)) samples.add(document);
    return inferModule(samples.values(), { name: "Payload", convert, camel });
  }

  run(code: string): DriftSummary {
    const resolver = evaluate(code);
    this.audit = (input) => traced(nodeOf(resolver), input);
    this.outcomes.clear();
    const report = new DriftReport({ resolver, maxRows: 200 });
    const auditNews = auditorFor(nodeOf(resolver), NEWS);
    for (const { document, label } of this.records) report.add(auditNews(document), label);
    return report.toJSON();
  }

  marks(places: readonly Steps[]): Mark[] {
    return places.map((place) => {
      const outcome = this.outcomeOf(place[0] as number);
      return (outcome.marks ??= new Marks(outcome.audited)).at(place.slice(1), (key) => {
        const holder = valueAt(this.records, place).parsed();
        return holder.get(holder.type === "array" ? Number(key) : key).exists();
      });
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
