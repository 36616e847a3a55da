// Dates and times written as text. One with no zone is in UTC, so that an answer does not depend on the machine.

export interface Time {
  /** Whole seconds since 1970. */
  start: number;
  fraction: number;
  /** For a year, a month or a day, the second after its last. */
  end?: number;
  /** In seconds, if the text gives a zone. */
  offset?: number;
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const MONTH_NAME = String.raw`(?<month>jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?)`;
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?`;
const CLOCK = String.raw`(?:[T ](?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)? ?(?<zone>Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?(?: UTC)?)?`;

/** A date such as 03/04/2024 is in none of these, since it has two meanings. */
const FORMS = /* @__PURE__ */ [
  String.raw`(?<year>\d{4})-(?<month>\d\d)`,
  String.raw`(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)${CLOCK}`,
  String.raw`${WEEKDAY}(?<day>\d\d?) ${MONTH_NAME} (?<year>\d{4})${CLOCK}`,
  String.raw`${WEEKDAY}${MONTH_NAME} (?<day>\d\d?),? (?<year>\d{4})${CLOCK}`,
].map((form) => new RegExp(`^${form}$`, "i"));

const HAS_YEAR = /\d{4}/;
const YEAR = /^\d{4}$/;
const LONGEST_TIME = 50;
const DAY = 86_400;

const startOfDay = (year: number, month: number, day: number): number =>
  new Date(0).setUTCFullYear(year, month, day) / 1000;

function offsetOf(zone: string): number {
  const digits = zone.replace(/\D/g, "").padEnd(4, "0");
  return (zone.startsWith("-") ? -60 : 60) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)));
}

function timeFrom(parts: Record<string, string | undefined>): Time | undefined {
  const [year, day] = [Number(parts.year), Number(parts.day ?? 1)];
  const month = (Number(parts.month) || MONTHS.indexOf(parts.month!.slice(0, 3).toLowerCase()) + 1) - 1;
  const [start, nextMonth] = [startOfDay(year, month, day), startOfDay(year, month + 1, 1)];
  if (month < 0 || month > 11 || day < 1 || start >= nextMonth) return undefined;
  if (parts.hour === undefined) return { start, fraction: 0, end: parts.day ? start + DAY : nextMonth };
  const [hour, minute, second] = [Number(parts.hour), Number(parts.minute ?? 0), Number(parts.second ?? 0)];
  if (hour > 24 || minute > 59 || second > 60) return undefined;
  const offset = parts.zone === undefined ? undefined : offsetOf(parts.zone);
  return {
    start: start + hour * 3600 + minute * 60 + second - (offset ?? 0),
    fraction: Number(`0.${parts.fraction ?? 0}`),
    offset,
  };
}

export function timeOf(text: string): Time | undefined {
  if (text.length > LONGEST_TIME || !HAS_YEAR.test(text)) return undefined;
  for (const form of FORMS) {
    const parts = form.exec(text)?.groups;
    if (parts) return timeFrom(parts);
  }
  return undefined;
}

/** Among times, four digits are a year. */
export function timeOrYearOf(text: string): Time | undefined {
  if (!YEAR.test(text)) return timeOf(text);
  return { start: startOfDay(Number(text), 0, 1), fraction: 0, end: startOfDay(Number(text) + 1, 0, 1) };
}
