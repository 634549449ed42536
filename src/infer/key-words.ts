import { stem, wordsIn } from "../plan/names.js";

const anyOf = (words: string): RegExp => new RegExp(`^(${words.split(/\s+/).join("|")})$`);

const ID = anyOf("id uid pk snowflake");
const CODE = anyOf(`code zip zipcode postal postcode plz phone telephone tel mobile fax msisdn
  version ver release sku isbn ean upc gtin barcode pin ssn iban serial ref reference account acct
  routing bsb cvv cvc otp imei imsi iccid passport plate house firmware build revision cep cpf cnpj
  siret fips naics mcc`);
// Keys written as one word, such as PHONENUMBER or custno.
const JOINED_CODE =
  /^[a-z]+(code|phone|version)$|^(account|acct|card|cust|customer|invoice|order|part|phone|serial|tel)(number|no|nr|num)$/;
// Words that say which of several codes it is, as in phone_home or zip_2.
const QUALIFIER = anyOf(
  "\\d+ home work office cell billing shipping primary secondary alt from to",
);
const NUMBERING = anyOf("number no nr num");
const AMOUNT = anyOf(`price amount amt total subtotal sum cost fee balance tax vat discount rate
  ratio percent percentage pct salary revenue profit volume weight score rating average avg
  temperature distance lat latitude lng lon longitude coordinate coord usd eur gbp`);
const COUNTING = anyOf(`count id code cent decimal digit page item result record row limit
  remaining type status`);
const SPAN = anyOf(`elapsed duration timeout ttl interval latency delay uptime cpu total avg average
  wait idle spent taken remaining response processing execution running`);
const MOMENT = anyOf("at on ts timestamp date");
const TIME = anyOf("time created updated modified expire");

/** A key's words, each in the singular. The word that names a list's item is left out. */
function termsOf(key: string): string[] {
  const words = wordsIn(key.slice(-200).replace(/ item$/, ""));
  return words.map(stem);
}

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
