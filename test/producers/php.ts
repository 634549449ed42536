import { describeSystem, forms, inAnyZone, inZones, MINUTE, script, SECOND } from "./round-trip.js";

const dmy = { dateOrder: "dmy" };
const mdy = { dateOrder: "mdy" };

describeSystem("PHP", {
  ask: script("php", "test/producers/php.php"),
  // PHP refuses the ISO text that stands for a time which occurs twice. It also refuses the fraction
  // of a second that DATE_ATOM, "Y-m-d H:i:s" or an interval gains when the new value has one.
  refusals: { byEdit: 0, bySystem: 72, tooFine: 524 },
  forms: [
    ...inAnyZone([
      ...forms("date", ["DateTime", "DateTime with offset", "DATE_RFC3339_EXTENDED"]),
      ...forms(
        "date",
        ["DATE_ATOM", "DATE_ISO8601", "DATE_RFC822", "DATE_RFC2822", "Y-m-d H:i:s e", "U"],
        { step: SECOND },
      ),
    ]),
    ...inZones([
      ...forms("date", ["DateTime with abbreviation", "Y-m-d H:i:s.u"]),
      ...forms(
        "date",
        ["DATE_COOKIE", "DATE_RFC850", "Y-m-d H:i:s", "D M j G:i:s T Y", "l jS \\o\\f F Y h:i:s A"],
        { step: SECOND },
      ),
      ...forms("date", ["Y-m-d H:i", "F j, Y, g:i a", "d/m/Y H:i"], { step: MINUTE, dialect: dmy }),
      ...forms("date", ["m/d/Y g:i A"], { step: MINUTE, dialect: mdy }),
      ...forms("day", ["DateTime", "Y-m-d"]),
    ]),
    ...forms("date", ["DATE_RFC7231"], { step: SECOND }),
    ...forms("day", ["Ymd", "d.m.Y", "j F Y", "F jS, Y", "d-M-Y"], { dialect: dmy }),
    ...forms("day", ["m/d/Y", "n/j/y"], { dialect: mdy }),
    ...forms("duration", ["%rP%yY%mM%dDT%hH%iM%sS", "%rP%aDT%hH%iM%sS"], { step: SECOND }),
    ...forms("decimal", ["float", "string", "1234.50", "1,234.50"], { dialect: { decimal: "." } }),
    ...forms("decimal", ["1.234,50", "1 234,50"], { dialect: { decimal: "," } }),
    ...forms("boolean", ["bool", "int", "digit", "var_export"]),
    ...forms("base64", ["base64_encode", "chunk_split"]),
    ...forms("list", ["JSON_FORCE_OBJECT", "array_filter", "json_encode"]),
  ],
});
