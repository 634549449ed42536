/** `Intl` knows a zone's abbreviation only in the locales where it is at home. */
const LOCALES = "en-GB en-US en-AU en-IN en-IE en-CA en-NZ en-ZA en-SG en-HK ja id";
/** The hours from UTC of common abbreviations that `Intl` lacks, and that have no rival. */
const UNLISTED: Record<string, number> = { msk: 3, idt: 3, pkt: 5, kst: 9 };
const HOUR = 3_600_000;

/**
 * The zones outside North America's own that use one of its abbreviations, by the time zone
 * database, with the hours from UTC that it means there. `Intl` knows none of these.
 */
const NAMESAKES: readonly (readonly [zones: RegExp, hours: Record<string, number>])[] = [
  [/^(Asia\/(Shanghai|Chongqing|Chungking|Harbin|Maca[ou]|Taipei)|PRC|ROC)$/i, { cst: 8, cdt: 9 }],
  [/^Asia\/Manila$/i, { pst: 8, pdt: 9 }],
  [/^(America\/Havana|Cuba)$/i, { cst: -5, cdt: -4 }],
];
const AMERICAN = /^[ecmp][sd]t$/;

/** Whether a zone, at an instant when it has this offset, goes by an abbreviation in lower case. */
export type GoesBy = (name: string, time: number, offset: number) => boolean;

/** The test of a zone's abbreviations. Its formats are slow to make, so they wait for a use. */
export function abbreviationsOf(timeZone: string): GoesBy {
  let formats: Intl.DateTimeFormat[] | undefined;
  const [, namesakes] = NAMESAKES.find(([zones]) => zones.test(timeZone)) ?? [];
  return (name, time, offset) => {
    // Any other zone that goes by such a name has the American offset, so it need not be asked.
    if (AMERICAN.test(name)) return namesakes?.[name] === offset / HOUR;
    if (UNLISTED[name] === offset / HOUR) return true;
    formats ??= LOCALES.split(" ").map(
      (locale) => new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "short" }),
    );
    return formats.some((format) => format.format(time).toLowerCase().endsWith(` ${name}`));
  };
}
