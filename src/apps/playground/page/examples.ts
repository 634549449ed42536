export interface Example {
  readonly name: string;
  readonly text: string;
  /** The resolver is inferred from so many records, and the rest show how it meets new data. */
  readonly limit?: number;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: "A PHP shop, and its drift",
    limit: 2,
    text: [
      String.raw`{"id":"1","name":"Tea","price":"19.90","stock":"12","brand":"Acme"}`,
      String.raw`{"id":"2","name":"Cup","price":"4.50","stock":"0","brand":false}`,
      String.raw`{"id":"3","price":"32.00","stock":"many","brand":"Acme","eco_label":"A"}`,
    ].join("\n"),
  },
  {
    name: "JSON inside strings",
    text: String.raw`{"status": "ok", "data": {"more": "0", "items": [
  {"sku": "A1", "options": "{\"size\":\"M\",\"weight\":\"0.25\"}", "tags": ["new"]},
  {"sku": "B2", "options": "{\"size\":\"S\",\"weight\":\"0.10\"}", "tags": {"0": "new", "2": "gift"}}
]}}`,
  },
  {
    name: "A German ERP",
    text: `[
  {"invoice_no": "0041", "amount": "1.234,50", "due": "31.01.2024", "is_paid": "1", "customer": {"zip": "04109"}},
  {"invoice_no": "0042", "amount": "89,00", "due": "01.02.2024", "is_paid": "0", "customer": []}
]`,
  },
  {
    name: "A .NET service with long ids",
    text: String.raw`{"d": "{\"JobId\":9007199254740993,\"Started\":\"/Date(1706696100000+0100)/\",\"RetryCount\":\"2\"}"}`,
  },
];
