import { PGlite } from "@electric-sql/pglite";
import * as s from "../../src/index.js";
import { DAY, describeSystem, forms, inAnyZone, inZones } from "./round-trip.js";

const inMilliseconds = (sql) => `(extract(epoch from ${sql}) * 1000)::float8`;
const INTERVAL = "(item || ' milliseconds')::interval";
const INSTANT = `(timestamptz 'epoch' + ${INTERVAL})`;

/** Each form's SQL: the value that is written for a plain `item`, and the plain value of a written one. */
const SQL = {
  timestamptz: [INSTANT, inMilliseconds("item::timestamptz")],
  timestamp: [`${INSTANT}::timestamp`, inMilliseconds("item::timestamp::timestamptz")],
  date: ["item::date", "item::date"],
  interval: [INTERVAL, inMilliseconds("item::interval")],
  "interval with days": [`justify_hours(${INTERVAL})`, inMilliseconds("item::interval")],
  numeric: ["item::numeric(12, 2)", "trim_scale(item::numeric)::text"],
  money: ["item::numeric::money", "trim_scale(item::money::numeric)::text"],
  boolean: ["item::boolean", "item::boolean"],
  bit: ["item::boolean::int::bit", "item::bit::int::boolean"],
  base64: ["encode(decode(item, 'hex'), 'base64')", "encode(decode(item, 'base64'), 'hex')"],
};

async function answer(db, verb, { form, items }) {
  const { how, zone = "UTC", dateStyle = "ISO, MDY", intervalStyle = "postgres", asText } = form;
  const [writer, parser] = SQL[how];
  const body =
    verb === "write"
      ? `return to_json(json_build_object('value', ${asText ? `format('%s', ${writer})` : writer})::text);`
      : `item := item::json ->> 'value';
         return to_json(${parser});
         exception when data_exception then return null;`;
  await db.exec(`
    set TimeZone = '${zone}';
    set DateStyle = '${dateStyle}';
    set IntervalStyle = '${intervalStyle}';
    create or replace function answer(item text) returns json language plpgsql as $$ begin ${body} end $$`);
  const { rows } = await db.query("select answer(unnest($1::text[]))", [items.map(String)]);
  return rows.map((row) => row.answer);
}

async function ask(verb, batches) {
  const db = await PGlite.create();
  try {
    const answers = [];
    for (const batch of batches) answers.push(await answer(db, verb, batch));
    return answers;
  } finally {
    await db.close();
  }
}

const DATE_STYLES = [
  "ISO, MDY",
  "SQL, MDY",
  "SQL, DMY",
  "Postgres, MDY",
  "Postgres, DMY",
  "German, DMY",
];
const INTERVALS = ["interval", "interval with days"];
/** This style writes no time as a bare "0", and Postgres reads a bare number as seconds. */
const SQL_STANDARD = { intervalStyle: "sql_standard", resolver: s.duration({ unit: "s" }) };

describeSystem("Postgres", {
  ask,
  // Postgres takes "PT-1H" and refuses "-PT1H". A positive old value does not show which is wanted.
  refusals: { byEdit: 0, bySystem: 112, tooFine: 0 },
  forms: [
    ...inAnyZone(forms("date", ["timestamptz"])),
    ...inZones(forms("date", ["timestamp"])),
    ...DATE_STYLES.flatMap((dateStyle) => {
      const dialect = { dateOrder: dateStyle.slice(-3).toLowerCase() };
      const style = { dateStyle, dialect, asText: true };
      return [
        ...inZones(forms("date", ["timestamptz"], style)),
        // "Wed 31 Jan 10:15:00 2024" has no reading unless a zone follows it.
        ...inZones(forms("date", dateStyle === "Postgres, DMY" ? [] : ["timestamp"], style)),
        ...forms("day", ["date"], style),
      ];
    }),
    ...["postgres", "postgres_verbose", "iso_8601"].flatMap((intervalStyle) =>
      forms("duration", INTERVALS, { intervalStyle }),
    ),
    ...forms("duration", ["interval"], SQL_STANDARD),
    // Here "-1 23:00:00" is minus 47 hours. It is read as Django means it, as docs/readings.md warns.
    ...forms("duration", ["interval with days"], { ...SQL_STANDARD, isOld: (time) => time > -DAY }),
    ...[false, true].flatMap((asText) => [
      ...forms("decimal", ["numeric"], { asText }),
      ...forms("boolean", ["boolean"], { asText }),
    ]),
    ...forms("decimal", ["money"], { dialect: { decimal: ".", units: ["$"] } }),
    ...forms("boolean", ["bit"]),
    ...forms("base64", ["base64"]),
  ],
});
