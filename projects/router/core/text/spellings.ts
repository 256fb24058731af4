// The other ways in which people write a value. Each function gives the one spelling that the
// library writes, or `undefined` for a text that means nothing, or could mean two things.

/** No number or date is longer, and the limit keeps the patterns quick. */
const MAX_LENGTH = 80;

const MONTHS =
  'january february march april may june july august september october november december';

/** Takes away what makes no difference: case, space around the text, and the forms of characters. */
export function fold(text: string): string {
  return text.normalize('NFKC').trim().toLowerCase();
}

export function spellBoolean(text: string): string | undefined {
  // A key without a value, as in `?sale`, is a flag that is set.
  if (/^(?:|true|1|on|y|yes)$/.test(fold(text))) return 'true';
  return /^(?:false|0|off|n|no)$/.test(fold(text)) ? 'false' : undefined;
}

export function spellNumber(given: string): string | undefined {
  const text = fold(given.slice(0, MAX_LENGTH + 1)).replace('−', '-');
  // Groups of three digits. A lone comma or dot, as in `1,500`, could be a decimal sign instead.
  const grouped = /^([+-]?[1-9]\d{0,2}([ '’_,.])\d{3}(?:\2\d{3})*)(?:(?!\2)[,.](\d+))?$/.exec(text);
  const isDoubtful = /^[+-]?\d+[,.]\d{3}$/.test(text);
  const plain =
    grouped && !isDoubtful ? `${grouped[1].replaceAll(grouped[2], '')}.${grouped[3] ?? ''}` : text;
  const isNumber = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+ -]?\d+)?$/.test(plain);
  // Folding has made digits of the likes of `²`. In a query, the `+` of `1e+3` reads as a space.
  return isNumber && given.length <= MAX_LENGTH && !/\p{No}/u.test(given)
    ? String(+plain.replace(' ', '+'))
    : undefined;
}

export function spellInteger(text: string): string | undefined {
  // This is a thousand in much of the world.
  return /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(fold(text)) ? undefined : spellNumber(text);
}

export function spellDate(given: string): string | undefined {
  if (given.length > MAX_LENGTH) return undefined;
  // The day counts as it is written, whatever time and zone follow it.
  const text = fold(given)
    .replace(/(?<=\d)(?:t|,? )\d\d?:\d\d.*/, '')
    .replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |(?<=\d)(?:st|nd|rd|th)/g, '')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const parts = text.split(/[-/., ]+/);
  const isYearFirst = parts[0].length === 4 && +parts[0] > 0;
  const [year] = parts.splice(isYearFirst ? 0 : -1, 1);
  const names = parts.map((part) =>
    MONTHS.split(' ').findIndex((month) => part.length > 2 && month.startsWith(part)),
  );
  const [first, second] = parts.map(
    (part, i) => names[i] + 1 || (/^\d\d?$/.test(part) ? +part : NaN),
  );
  if (parts.length !== 2 || !/^\d{4}$/.test(year) || Math.min(...names) >= 0) return undefined;

  // `13/04/2026` and `3 April 2026` have one reading, and `03/04/2026` has two.
  const isMonthFirst = names[0] >= 0 || (names[1] < 0 && (isYearFirst || second > 12));
  if (!isMonthFirst && names[1] < 0 && first <= 12 && first !== second) return undefined;
  const monthAndDay = isMonthFirst ? [first, second] : [second, first];
  return [year, ...monthAndDay.map((part) => String(part).padStart(2, '0'))].join('-');
}

/** The one member of a list that a text stands for. */
export function spellMember(members: readonly string[], text: string): string | undefined {
  const [member, another] = new Set(members.filter((each) => fold(each) === fold(text)));
  return another === undefined ? member : undefined;
}
