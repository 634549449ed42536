export const HELP = `safeany: write a resolver from recorded JSON, and see how data drifts from it

Usage
  safeany infer FILE...          print a module with a resolver for the samples
  safeany check MODULE FILE...   resolve every record, and report the issues

A FILE holds JSON, JSON Lines or the output of curl -i, and may be in gzip. It may
also be a folder or a pattern. With "-", or with no FILE, standard input is read.

Options of infer
  --js              print JavaScript, not TypeScript
  --name NAME       the name of the resolver and its type (default: Payload)
  --camel           rename keys to camelCase, through from()
  --out FILE        write the module to a file

Options of check
  --export NAME     the export to use (default: the default export)
  --strict          also fail on new keys, new members and contradictions
  --json            print the report as JSON
  --out FILE        write the mended records as JSON Lines

Options of both
  --at PATH         use a part of each record: data.user, /data/user, or
                    data.orders[] for each item of a list
  --encoding NAME   for files that are not UTF-8, UTF-16 or UTF-32: windows-1252
  -h, --help        show this help
  -v, --version     show the version

Examples
  safeany infer responses/*.json --name Order > order.ts
  safeany check order.ts today.jsonl
  safeany check order.ts page.json --at "data.orders[]" --out mended.jsonl

Exit codes
  0 clean    1 check found issues    2 could not run
`;
