/** `Intl` knows a zone's abbreviation only in the locales where it is at home. */
const LOCALES = "en-GB en-US en-AU en-IN en-IE en-CA en-NZ en-ZA en-SG en-HK ja id";
/** The hours from UTC of common abbreviations that `Intl` lacks, and that have no rival. */
const UNLISTED: Record<string, number> = { msk: 3, idt: 3, pkt: 5, kst: 9 };
const HOUR = 3_600_000;

type Hours = Readonly<Record<string, number>>;

/**
 * The zones outside North America's own that use one of its abbreviations, by the time zone
 * database, with the hours from UTC that it means there or once meant. `Intl` knows none of these.
 */
const NAMESAKES: readonly { zones: RegExp; today: Hours; once?: Hours }[] = [
  {
    zones: /^(Asia\/(Shanghai|Chongqing|Chungking|Harbin|Maca[ou]|Taipei)|PRC|ROC)$/i,
    today: { cst: 8 },
    once: { cdt: 9 },
  },
  { zones: /^Asia\/Manila$/i, today: { pst: 8 }, once: { pdt: 9 } },
  { zones: /^(America\/Havana|Cuba)$/i, today: { cst: -5, cdt: -4 } },
];
const AMERICAN = /^[ecmp][sd]t$/;

const namesakesOf = (timeZone: string) => NAMESAKES.find(({ zones }) => zones.test(timeZone));

/** The offset of an American abbreviation that a zone uses itself. It holds all year, as `EST` does. */
export function ownOffset(timeZone: string, name = ""): number | undefined {
  const hours = namesakesOf(timeZone)?.today[name];
  return typeof hours === "number" ? hours * HOUR : undefined;
}

/** Whether a zone, at an instant when it has this offset, goes by an abbreviation in lower case. */
export type GoesBy = (name: string, time: number, offset: number) => boolean;

/** The test of a zone's abbreviations. Its formats are slow to make, so they wait for a use. */
export function abbreviationsOf(timeZone: string): GoesBy {
  let formats: Intl.DateTimeFormat[] | undefined;
  const once = namesakesOf(timeZone)?.once;
  return (name, time, offset) => {
    // Any other zone that goes by such a name has the American offset, so it need not be asked.
    if (AMERICAN.test(name)) return once?.[name] === offset / HOUR;
    if (UNLISTED[name] === offset / HOUR) return true;
    formats ??= LOCALES.split(" ").map(
      (locale) => new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "short" }),
    );
    return formats.some((format) => format.format(time).toLowerCase().endsWith(` ${name}`));
  };
}
