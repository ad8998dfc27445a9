// A study of 200 grids needs the singular values of 19,900 small matrices. ml-matrix takes seconds over that, mostly
// in allocating, so this one sum is written out with reusable buffers.

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += (a[k] ?? 0) * (b[k] ?? 0);
  return total;
}

/** Householder's reduction of a symmetric matrix, held in its lower triangle. It gives the squares of the off-diagonal. */
function tridiagonalise(matrix: Float64Array, size: number, diagonal: Float64Array, squares: Float64Array): void {
  for (let i = size - 1; i >= 0; i--) {
    const row = i * size;
    let norm = 0;
    for (let k = 0; k < i; k++) norm += (matrix[row + k] ?? 0) * (matrix[row + k] ?? 0);
    diagonal[i] = matrix[row + i] ?? 0;
    squares[i] = norm;
    if (i < 2 || norm < 1e-60) continue;
    // The row becomes the reflection's vector u, and the unfilled start of `diagonal` holds p = A·u / h.
    const last = matrix[row + i - 1] ?? 0;
    const length = last < 0 ? -Math.sqrt(norm) : Math.sqrt(norm);
    const h = norm + last * length;
    matrix[row + i - 1] = last + length;
    for (let j = 0; j < i; j++) {
      const u = matrix[row + j] ?? 0;
      let total = (matrix[j * size + j] ?? 0) * u;
      for (let k = 0; k < j; k++) {
        const entry = matrix[j * size + k] ?? 0;
        total += entry * (matrix[row + k] ?? 0);
        diagonal[k] = (diagonal[k] ?? 0) + entry * u;
      }
      diagonal[j] = total;
    }
    let along = 0;
    for (let j = 0; j < i; j++) along += (diagonal[j] ?? 0) * (matrix[row + j] ?? 0);
    for (let j = 0; j < i; j++) {
      const u = matrix[row + j] ?? 0;
      const q = ((diagonal[j] ?? 0) - (along / (2 * h)) * u) / h;
      diagonal[j] = q;
      for (let k = 0; k <= j; k++) {
        matrix[j * size + k] = (matrix[j * size + k] ?? 0) - u * (diagonal[k] ?? 0) - q * (matrix[row + k] ?? 0);
      }
    }
  }
}

/** The matrices here have a norm of at most 1, so an eigenvalue below this is rounding error. */
const NOISE = 1e-16;

/** Turns `diagonal` into the eigenvalues, by QR steps with Wilkinson's shift in Pal, Walker and Kahan's root-free form. */
function diagonalise(size: number, diagonal: Float64Array, squares: Float64Array): void {
  for (let end = size - 1, steps = 0; end > 0 && steps < 50 * size; steps++) {
    let start = end;
    while (start > 0 && (squares[start] ?? 0) > NOISE * NOISE) start--;
    if (start === end) {
      end--;
      continue;
    }
    const half = ((diagonal[end - 1] ?? 0) - (diagonal[end] ?? 0)) / 2;
    const root = Math.sqrt(half * half + (squares[end] ?? 0));
    const shift = (diagonal[end] ?? 0) - (squares[end] ?? 0) / (half < 0 ? half - root : half + root);
    let cos = 1;
    let sin = 0;
    let gamma = (diagonal[start] ?? 0) - shift;
    let p = gamma * gamma;
    for (let i = start; i < end; i++) {
      const square = squares[i + 1] ?? 0;
      const lastCos = cos;
      const lastGamma = gamma;
      const next = diagonal[i + 1] ?? 0;
      if (i > start) squares[i] = sin * (p + square);
      cos = p / (p + square);
      sin = square / (p + square);
      gamma = cos * (next - shift) - sin * lastGamma;
      diagonal[i] = lastGamma + next - gamma;
      p = cos === 0 ? lastCos * square : (gamma * gamma) / cos;
    }
    squares[end] = sin * p;
    diagonal[end] = shift + gamma;
  }
}

/**
 * A function that gives the sum of the singular values of A·Bᵀ, for matrices of at most `most` rows that each have a
 * sum of squares of 1.
 */
export function singularSummer(most: number): (a: readonly Float64Array[], b: readonly Float64Array[]) => number {
  const [products, gram] = [new Float64Array(most * most), new Float64Array(most * most)];
  const [diagonal, squares] = [new Float64Array(most), new Float64Array(most)];
  return (a, b) => {
    const [few, many] = a.length <= b.length ? [a, b] : [b, a];
    const [size, length] = [few.length, many.length];
    let place = 0;
    for (const row of few) for (const other of many) products[place++] = dot(row, other);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        let total = 0;
        for (let k = 0; k < length; k++) total += (products[i * length + k] ?? 0) * (products[j * length + k] ?? 0);
        gram[i * size + j] = total;
      }
    }
    tridiagonalise(gram, size, diagonal, squares);
    diagonalise(size, diagonal, squares);
    let sum = 0;
    for (let i = 0; i < size; i++) if ((diagonal[i] ?? 0) > NOISE) sum += Math.sqrt(diagonal[i] ?? 0);
    return sum;
  };
}
