const TOTALS_LABEL =
  /^((grand|sub)[- ]?)?(totals?|totale?s?|totaux|totaal|totalt|sum|summe|suma|soma|somme|somma|gesamt(summe)?|insgesamt|razem|итого|σ|∑|average|mean)\s*:?$/i;

/** Whether a row with this label may be the sum of the others. */
export function isTotalsLabel(text: string): boolean {
  return TOTALS_LABEL.test(text);
}
