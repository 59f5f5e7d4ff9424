/** The labels of rows that sum up a table. */
const SUM =
  'totals?|totale?s?|totaux|totaal|totalt|sum|summe|suma|soma|somme|somma|gesamt(summe)?|' +
  '(gesamt|teil)?ergebnis|zwischensumme|insgesamt|razem|итого|σ|∑';
const MEAN = 'average|avg|mean|mittelwert|durchschnitt|moyenne|promedio';

const TOTALS_LABEL = new RegExp(`^((grand|sub)[- ]?)?(${SUM})\\s*:?$`, 'i');
const TOTALS_WORD = new RegExp(`(^|\\s)(sub-?)?(${SUM})($|[\\s:])`, 'i');
const MEAN_LABEL = new RegExp(`^(${MEAN})\\s*:?$`, 'i');
const OTHER_LABEL = /^(min(imum)?|max(imum)?|median|count)\s*:?$/i;

/** `other` is a minimum or the like. Null for a label that is none of these. */
export function summaryKind(text: string): 'sum' | 'mean' | 'other' | null {
  if (TOTALS_LABEL.test(text)) return 'sum';
  if (MEAN_LABEL.test(text)) return 'mean';
  return OTHER_LABEL.test(text) ? 'other' : null;
}

/** As in "Acme Total" and "Total hours", and in many a name. */
export function mentionsTotal(text: string): boolean {
  return TOTALS_WORD.test(text);
}
