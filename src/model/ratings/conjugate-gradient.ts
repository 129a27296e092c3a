/** A symmetric, positive definite matrix, known by its diagonal and by what it does to a vector. */
export interface LinearSystem {
  readonly diagonal: Float64Array;
  multiply(vector: Float64Array, product: Float64Array): void;
}

const MOST_STEPS = 200;
/** Newton's method corrects itself, so each of its steps need only be roughly right. */
const RESIDUAL_SHARE = 1e-6;

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

/** Approximates the x with `system · x = target`, by conjugate gradients scaled by the diagonal. */
export function conjugateGradient(system: LinearSystem, target: Float64Array): Float64Array {
  const { length } = target;
  const solution = new Float64Array(length);
  const product = new Float64Array(length);
  const residual = target.slice();
  const scaled = residual.map((value, index) => value / system.diagonal[index]);
  const direction = scaled.slice();
  let error = dot(residual, scaled);
  const tolerance = error * RESIDUAL_SHARE;

  for (let step = 0; step < MOST_STEPS && error > tolerance; step++) {
    system.multiply(direction, product);
    const distance = error / dot(direction, product);
    for (let index = 0; index < length; index++) {
      solution[index] += distance * direction[index];
      residual[index] -= distance * product[index];
      scaled[index] = residual[index] / system.diagonal[index];
    }
    const previous = error;
    error = dot(residual, scaled);
    for (let index = 0; index < length; index++) {
      direction[index] = scaled[index] + (error / previous) * direction[index];
    }
  }
  return solution;
}
