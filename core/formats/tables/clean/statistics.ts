// The statistics that people add beside their ratings: what they are called, and how each is worked out.

export interface Statistic {
  readonly name: RegExp;
  /** Every value that a spreadsheet may give for ratings in ascending order. Weights cannot be worked out. */
  readonly of?: (sorted: readonly number[]) => number[];
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: readonly number[]): number => sum(values) / values.length;

/** Of a sample, and of a population. */
function variances(values: readonly number[]): number[] {
  const centre = mean(values);
  const squares = sum(values.map((value) => (value - centre) ** 2));
  return [squares / (values.length - 1), squares / values.length];
}

function middle(sorted: readonly number[]): number[] {
  const [low = 0, high = 0] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return [(low + high) / 2];
}

export const SUM: Statistic = {
  name: /^(totals?|sums?|summ[ea]|gesamt|som(m[ea])?|s[ou]ma|totale|totaal|∑|сумма|итого|合計|合计)$/,
  of: (sorted) => [sum(sorted)],
};
export const MEAN: Statistic = {
  name: /^(means?|averages?|avg|m|mw|mittel(wert)?|durchschnitt|moyenne|promedio|media|gemiddelde|medel(varde)?|srednia|ø|среднее|平均值?)$/,
  of: (sorted) => [mean(sorted)],
};
export const DEVIATION: Statistic = {
  name: /^(sd|std?(d?ev(iation)?)?[sp]?|(standard)?deviations?|standarddev|(standard|std)?abw(eichung)?|stabw|streuung|ecarttype|desviacion(tipica|estandar)?|desviopadrao|deviazionestandard|standaard(deviatie|afwijking)|σ)$/,
  of: (sorted) => variances(sorted).map(Math.sqrt),
};
export const WEIGHT: Statistic = {
  name: /^(weight(ing)?s?|importan(ce|cia|za)|priorit(y|at|e|a)|prioridade?|salience|relevan(ce|z)|rank(ing)?|rang|gewicht(ung)?|wichtigkeit|poids|ponderation|peso|ponderacion|belang|weging|vikt|waga|вес|важность|重要度)$/,
};
export const STATISTICS: readonly Statistic[] = [
  SUM,
  MEAN,
  DEVIATION,
  WEIGHT,
  { name: /^(median[aes]?|mediaan|mdn?|zentralwert|медиана|中央値|中位数)$/, of: middle },
  { name: /^(var|varian(ce|z|za))$/, of: variances },
  {
    name: /^(ranges?|spread|spann(weite|e)|etendue|rango|amplitude?|intervallo|bereik|размах)$/,
    of: (sorted) => [(sorted.at(-1) ?? 0) - (sorted[0] ?? 0)],
  },
  { name: /^(min(im(um|a|o))?|lowest)$/, of: (sorted) => sorted.slice(0, 1) },
  { name: /^(max(im(um|a|o))?|massimo|highest)$/, of: (sorted) => sorted.slice(-1) },
];

/** These are also names of people, poles and ordinary elements, so they never count without their numbers. */
const EVERYDAY = /^(mean|average|m|mw|md|media|mittel|som|min|max|maxim[ao]|massimo|lowest|highest|range|spread|var)$/;
const FILLER =
  /\([^)]*\)|\b(rows?|columns?|grand|overall|relative|constructs?|elements?|ratings?|scores?|values?|of|per|the)\b|^(row|column|grand)|[\s_.:?*-]|\p{M}/gu;

/** The statistic that a label such as "Median", "Row mean" or "Importance (1-3)" names. */
export function statisticNamed(label: string): { statistic: Statistic; everyday: boolean } | undefined {
  if (label.length > 40) return undefined;
  const word = label.toLowerCase().normalize("NFD").replaceAll("_", " ").replace(FILLER, "");
  const statistic = STATISTICS.find(({ name }) => name.test(word));
  return statistic && { statistic, everyday: EVERYDAY.test(word) };
}
