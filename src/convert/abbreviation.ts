/** `Intl` knows a zone's abbreviation only in the locales where it is at home. */
const LOCALES = "en-GB en-US en-AU en-IN en-IE en-CA en-NZ en-ZA en-SG en-HK ja id";
/** The hours from UTC of common abbreviations that `Intl` lacks, and that have no rival. */
const UNLISTED: Record<string, number> = { msk: 3, idt: 3, pkt: 5, kst: 9 };
const HOUR = 3_600_000;

/** Whether a zone, at an instant when it has this offset, goes by an abbreviation in lower case. */
export type GoesBy = (name: string, time: number, offset: number) => boolean;

/** The test of a zone's abbreviations. Its formats are slow to make, so they wait for a use. */
export function abbreviationsOf(timeZone: string): GoesBy {
  let formats: Intl.DateTimeFormat[] | undefined;
  return (name, time, offset) => {
    if (UNLISTED[name] === offset / HOUR) return true;
    formats ??= LOCALES.split(" ").map(
      (locale) => new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "short" }),
    );
    return formats.some((format) => format.format(time).toLowerCase().endsWith(` ${name}`));
  };
}
