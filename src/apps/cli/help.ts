export const HELP = `safeany: write resolvers for an API, and see how its data drifts from them

Usage
  safeany infer FILE...          print a module with a resolver for the samples
  safeany import FILE...         print a module for Swagger, OpenAPI or JSON Schema;
                                 a HAR recording corrects it, or stands in for it
  safeany check MODULE FILE...   resolve every record, and report the issues; if
                                 the module is a contract, each FILE is a HAR
  safeany playground [FILE]      write a page to explore data in, and print its path

For infer and check, a FILE holds JSON, JSON Lines or the output of curl -i, and may be in
gzip. It may also be a folder or a pattern. With "-", or with no FILE, standard input is read.
The playground takes JSON, JSON Lines or HAR, and reads standard input only for "-".

Options of infer and import
  --js              print JavaScript, not TypeScript
  --camel           rename keys to camelCase, through from()
  --convert         read numbers, flags and dates that come as text as what they mean
  --out FILE        write the module to a file

Options of infer
  --name NAME       the name of the resolver and its type (default: Payload)

Options of import
  --only PATTERN    keep the routes with this tag, operationId or path: pets,
                    /pets, "GET /pets/*"; may be given several times
  --exact           hold responses to their formats, bounds and enums

Options of check
  --export NAME     the export to use (default: the default export)
  --strict          also fail on new keys, new members and contradictions
  --json            print the report as JSON
  --out FILE        write the mended records as JSON Lines

Options of playground
  --out FILE        where to write the page (default: a new temporary folder)

Options of infer and check
  --at PATH         use a part of each record: data.user, /data/user,
                    data.orders[] for each item of a list, or
                    query.pages.* for each value of a dictionary

Options of all
  --encoding NAME   for files that are not UTF-8, UTF-16 or UTF-32: windows-1252
  -h, --help        show this help
  -v, --version     show the version

Examples
  safeany infer responses/*.json --name Order > order.ts
  safeany import openapi.yaml traffic.har --out api.ts
  safeany check api.ts traffic.har
  safeany check order.ts page.json --at "data.orders[]" --out mended.jsonl

Exit codes
  0 clean    1 check found issues    2 could not run
`;
