import { describeSystem, forms, inAnyZone, inZones, script, SECOND } from "./round-trip.js";

const LOCALES = {
  en: { dateOrder: "mdy", decimal: "." },
  "en-gb": { dateOrder: "dmy", decimal: "." },
  de: { dateOrder: "dmy", decimal: "," },
  fr: { dateOrder: "dmy", decimal: "," },
};

describeSystem("Django", {
  // Debian's python3-django is installed for Debian's Python, which may not be first on the path.
  ask: script(process.env.PYTHON ?? "/usr/bin/python3", "test/producers/python.py"),
  // strptime refuses the ISO text for a time that occurs twice, and "Jan" where "May" stood for %B.
  refusals: { byEdit: 0, bySystem: 29, tooFine: 0 },
  forms: [
    ...inAnyZone([
      ...forms("date", ["encoder", "isoformat", "str", "timestamp"]),
      ...forms("date", ["email", "http_date", "%d/%b/%Y:%H:%M:%S %z"], { step: SECOND }),
    ]),
    ...inZones([
      ...forms("date", ["naive encoder", "%Y-%m-%d %H:%M:%S,%f"]),
      ...forms("date", ["%c", "%x %X"], { step: SECOND, dialect: LOCALES.en }),
    ]),
    ...forms("day", ["encoder", "%B %d, %Y", "%d %b %Y"]),
    ...forms("duration", ["duration_string", "duration_iso_string", "str"]),
    ...forms("decimal", ["encoder", "float"]),
    ...forms("boolean", ["encoder", "str"]),
    ...forms("base64", ["b64encode", "encodebytes", "urlsafe_b64encode", "urlsafe_base64_encode"]),
    ...Object.entries(LOCALES).flatMap(([locale, dialect]) => [
      ...inZones(forms("date", ["form field"], { locale, dialect, step: SECOND })),
      ...forms("day", ["form field"], { locale, dialect }),
      ...forms("decimal", ["form field"], { locale, dialect }),
    ]),
  ],
});
