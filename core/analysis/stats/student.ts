/** P(|T| ≤ t) for Student's t with whole degrees of freedom, where `angle` is atan(t / √freedom). The series is finite. */
function probabilityWithin(angle: number, freedom: number): number {
  const odd = freedom % 2 === 1;
  const cosine = Math.cos(angle);
  let term = odd ? cosine : 1;
  let series = 0;
  for (let power = odd ? 1 : 0; power <= freedom - 2; power += 2) {
    series += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}

/** The t for which the interval from −t to t holds a share `level` of Student's distribution. */
export function criticalT(level: number, freedom: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let halving = 0; halving < 52; halving++) {
    const middle = (low + high) / 2;
    if (probabilityWithin(middle, freedom) < level) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

/** The two-sided p of the t test of a correlation of `r` over `count` pairs of values, to twelve decimals. */
export function correlationP(r: number, count: number): number {
  // With t = r·√(count − 2) / √(1 − r²), the angle is asin r.
  return Math.max(0, Math.round((1 - probabilityWithin(Math.asin(r), count - 2)) * 1e12) / 1e12);
}
