import { anyOf, stem, wordsIn } from "../plan/names.js";

const ID = anyOf("id uid pk snowflake");
const CODE = anyOf(`code zip zipcode postal postcode plz phone telephone tel mobile fax msisdn
  version ver release sku isbn ean upc gtin barcode pin ssn iban serial ref reference account acct
  routing bsb cvv cvc otp imei imsi iccid passport plate house firmware build revision cep cpf cnpj
  siret postleitzahl mobil konto fips naics mcc`);
// Keys written as one word, such as PHONENUMBER or custno.
const JOINED_CODE =
  /^[a-z]+(code|phone|version|nr|nummer)$|^(account|acct|card|cust|customer|invoice|order|part|phone|serial|tel)(number|no|nr|num)$/;
// Words that say which of several codes it is, as in phone_home or zip_2.
const QUALIFIER = anyOf(
  "\\d+ home work office cell billing shipping primary secondary alt from to",
);
const NUMBERING = anyOf("number no nr num");
const MONEY_WORDS = `price amount amt subtotal cost fee balance tax vat discount salary revenue profit
  usd eur gbp`;
const MEASURE_WORDS = `total sum volume rate ratio percent percentage pct weight score rating average
  avg temperature distance lat latitude lng lon longitude`;
/** Any word of a key may be one of these, so they are fewer than those that count as its main word. */
const AMOUNT = anyOf(`${MONEY_WORDS} ${MEASURE_WORDS} coordinate coord`);
const COUNTING = anyOf(`count id code cent decimal digit page item result record row limit
  remaining type status`);
const SPAN = anyOf(`elapsed duration timeout ttl interval latency delay uptime cpu total avg average
  wait idle spent taken remaining response processing execution running`);
const MOMENT = anyOf("at on ts timestamp date epoch");
const TIME = anyOf("time created updated modified expire added");

/** A key's words. The word that names a list's item is left out. */
const wordsOf = (key: string): string[] => wordsIn(key.slice(-200).replace(/( item)+$/, ""));

/** Those words, each in the singular. */
const termsOf = (key: string): string[] => wordsOf(key).map(stem);

const lastTerm = (key: string): string => termsOf(key).at(-1) ?? "";

export const namesId = (key: string): boolean => ID.test(lastTerm(key));

/** Whether a key names a label, whose spelling matters even if it is all digits. */
export function namesCode(key: string): boolean {
  const terms = termsOf(key);
  const last =
    terms
      .filter((term) => !QUALIFIER.test(term))
      .at(-1)
      ?.replace(/\d+$/, "") ?? "";
  return CODE.test(last) || JOINED_CODE.test(last) || (NUMBERING.test(last) && terms.length > 1);
}

/** Whether a key names a quantity that may have a fraction. */
export const namesAmount = (key: string): boolean =>
  termsOf(key).some((term) => AMOUNT.test(term)) && !COUNTING.test(lastTerm(key));

/** Whether a key names a point in time, and no span of it. */
export function namesMoment(key: string): boolean {
  const terms = termsOf(key);
  if (MOMENT.test(lastTerm(key))) return true;
  const isTime = TIME.test(lastTerm(key)) || terms[0] === "time" || terms[0] === "date";
  return isTime && !terms.some((term) => SPAN.test(term));
}

const MONEY = anyOf(`${MONEY_WORDS} income expense asset liability debt equity cash earning dividend
  payment paid refund budget charge net gross bid ask spend wage fare tip premium interest
  capitalization ebit ebitda`);
const COUNT = anyOf(`count cnt qty quantity stock page limit offset size length age year remaining
  position rank index width height`);
/** These count only in the plural. One `comment`, as in a list of `comments`, is likelier an id. */
const COUNTED =
  anyOf(`views likes hits votes comments followers downloads visits clicks shares items
  results records rows seats units points attempts retries bytes cents decimals digits days hours
  minutes seconds weeks employees`);
const MEASURE = anyOf(`${MEASURE_WORDS} temp altitude speed duration area depth`);
const LABEL = anyOf(`name title label text slug key token hash sha secret password type status kind
  category class group level mode format symbol model ip color colour description note message`);
const FLAG_START = anyOf("is has can should allow enable use show on in need was no");
const FLAG =
  anyOf(`enabled disabled active visible hidden deleted verified published featured public
  private archived locked required available default flag more success ok valid confirmed approved
  completed done closed shipped taxable subscribed blocked online admin paid`);

/** What a key says of the numerals under it. "label" is for ids, codes and names, which stay text. */
export type Quantity = "label" | "money" | "count" | "measure" | undefined;

/** Words that only say which amount it is, as in `price_net` or `height_s`. */
const VARIETY = anyOf("[a-z]{1,2} \\d+ min max total sum avg average incl excl ttm left available");

/** It goes by the main word: `price_count` is a count, `unit_price` is money, and `cost_center` is neither. */
export function quantityOf(key: string): Quantity {
  if (namesId(key) || namesCode(key) || /version/i.test(key) || LABEL.test(lastTerm(key))) {
    return "label";
  }
  const words = wordsOf(key);
  if (NUMBERING.test(words[0] ?? "") && words.length > 1) return "count";
  // In `dividend_per_share` and `cost_of_sales` it comes first.
  const end = words.findIndex((word, index) => index && /^(per|of|in)$/.test(word));
  const own = end < 0 ? words : words.slice(0, end);
  const word = own.findLast((each) => !VARIETY.test(each)) ?? own.at(-1) ?? "";
  if (MONEY.test(stem(word))) return "money";
  if (COUNT.test(stem(word)) || COUNTED.test(word)) return "count";
  return MEASURE.test(stem(word)) ? "measure" : undefined;
}

export function namesFlag(key: string): boolean {
  const words = wordsIn(key.slice(-200));
  return (words.length > 1 && FLAG_START.test(words[0] as string)) || FLAG.test(words.at(-1) ?? "");
}
