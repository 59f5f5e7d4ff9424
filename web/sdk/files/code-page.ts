/** The code pages on offer for text that is not Unicode, and which of them is likeliest. */
export const CODE_PAGES = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  macintosh: 'Mac Roman',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
  'utf-8': 'UTF-8',
};

/** What all letters outside ASCII look like in text of each code page, in the order to try them. */
const SCRIPTS: [keyof typeof CODE_PAGES, RegExp][] = [
  ['windows-1251', /^[А-яЁё№«»–—]+$/],
  ['euc-kr', /^\p{sc=Hangul}+$/u],
  ['shift_jis', /^(?=.*[ぁ-ヶ])[\p{sc=Han}\u3000-\u30ff\uff01-\uff5e]+$/u],
  ['gbk', /^[\p{sc=Han}\u3000-\u303f\uff01-\uff5e]+$/u],
];

/** `sample` is a stretch of whole lines with bytes that are not UTF-8. */
export function likeliestCodePage(sample: Uint8Array): keyof typeof CODE_PAGES {
  const lettersIn = (encoding: string): string =>
    new TextDecoder(encoding).decode(sample).replace(/\p{ASCII}+/gu, '');
  const utf8 = lettersIn('utf-8');
  const faults = utf8.replace(/[^\ufffd]+/g, '').length;
  const isAccented = /^[\p{sc=Latin}\ufffd]+$/u.test(utf8);
  if (utf8.length > (isAccented ? 2 : 8) * faults) return 'utf-8';

  // Western words have an accent here and there. Those of other scripts are high bytes throughout.
  const high = sample.filter((byte) => byte > 127).length;
  const paired = sample.filter((byte, at) => byte > 127 && Number(sample[at - 1]) > 127).length;
  if (high < 4 || 3 * paired < high) return 'windows-1252';
  const fitting = SCRIPTS.filter(
    ([encoding]) => encoding !== 'windows-1251' || 2 * paired > high + 2,
  );
  return (
    fitting.find(([encoding, script]) => script.test(lettersIn(encoding)))?.[0] ?? 'windows-1252'
  );
}
