/**
 * Pearson's r over the places where neither row has a gap (NaN). It is `null` if either row is constant there.
 *
 * Values are measured from the first pair used. That keeps the one-pass sums accurate, and makes those of a constant
 * row exactly zero.
 */
export function pearson(a: Float64Array, b: Float64Array): number | null {
  let first = 0;
  while (first < a.length && Number.isNaN((a[first] ?? 0) - (b[first] ?? 0))) first++;
  const x0 = a[first] ?? 0;
  const y0 = b[first] ?? 0;
  let n = 0;
  let sumX = 0;
  let sumY = 0;
  let sumXX = 0;
  let sumYY = 0;
  let sumXY = 0;
  for (let k = first; k < a.length; k++) {
    const x = (a[k] ?? 0) - x0;
    const y = (b[k] ?? 0) - y0;
    const product = x * y;
    if (Number.isNaN(product)) continue;
    n++;
    sumX += x;
    sumY += y;
    sumXX += x * x;
    sumYY += y * y;
    sumXY += product;
  }
  const spread = (n * sumXX - sumX * sumX) * (n * sumYY - sumY * sumY);
  return spread > 0 ? Math.max(-1, Math.min(1, (n * sumXY - sumX * sumY) / Math.sqrt(spread))) : null;
}
