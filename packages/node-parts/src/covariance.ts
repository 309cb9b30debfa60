/** A square covariance matrix, row by row, with these variances on its diagonal and zeros elsewhere. */
export function diagonalCovariance(variances: readonly number[]): number[] {
  const size = variances.length;
  const matrix = new Array<number>(size * size).fill(0);
  for (const [axis, variance] of variances.entries()) matrix[axis * size + axis] = variance;
  return matrix;
}
