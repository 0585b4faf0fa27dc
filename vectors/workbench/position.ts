import { errorFunction, probit } from 'simple-statistics';

const DEGREE = Math.PI / 180;

/**
 * The unit vector at spherical coordinates, in degrees. The first angle is from the first axis, the next from the
 * second among those that are left, and so on. So n angles reach n + 1 axes, and any others stay at zero.
 */
export function fromAngles(angles: readonly number[], dimensions: number): Float32Array {
  if (angles.length >= dimensions) {
    throw new Error(
      `A point in ${dimensions} dimensions has at most ${dimensions - 1} angles, not ${angles.length}.`,
    );
  }
  const vector = new Float32Array(dimensions);
  let left = 1;
  angles.forEach((angle, axis) => {
    vector[axis] = left * Math.cos(angle * DEGREE);
    left *= Math.sin(angle * DEGREE);
  });
  vector[angles.length] = left;
  return vector;
}

/** The last angle is from 0 to 360, and the others from 0 to 180. */
export function toAngles(vector: Float32Array): number[] {
  return Array.from(vector.subarray(0, -1), (value, axis) => {
    const rest = vector.subarray(axis + 1);
    const angle = Math.atan2(rest.length === 1 ? rest[0] : Math.hypot(...rest), value) / DEGREE;
    return angle < 0 ? angle + 360 : angle;
  });
}

/**
 * The point of a whitened space that a point of the unit cube stands for. Each coordinate is the share of a normal
 * distribution that lies below it, so points spread evenly in the cube fall as the words do. Those left out are 0.5.
 */
export function fromCube(coordinates: readonly number[], dimensions: number): Float32Array {
  if (coordinates.length > dimensions) {
    throw new Error(
      `The whitened space has ${dimensions} dimensions, and the point has ${coordinates.length} coordinates.`,
    );
  }
  const outside = coordinates.find((share) => !(share >= 0 && share <= 1));
  if (outside !== undefined) throw new Error(`A coordinate in the unit cube is from 0 to 1, not ${outside}.`);
  if (coordinates.every((share) => share === 0.5))
    throw new Error('The centre of the cube has no direction, so no word is nearest to it.');
  const vector = new Float32Array(dimensions);
  vector.set(coordinates.map((share) => probit(share)));
  return vector;
}

export function toCube(whitened: Float32Array): number[] {
  return Array.from(whitened, (value) => (1 + errorFunction(value / Math.SQRT2)) / 2);
}

/** Points that fill the unit cube evenly, however many are taken: steps by powers of a generalised golden ratio. */
export function evenPoints(count: number, dimensions: number): number[][] {
  let ratio = 2;
  for (let round = 0; round < 50; round++) ratio = (1 + ratio) ** (1 / (dimensions + 1));
  return Array.from({ length: count }, (_, point) =>
    Array.from({ length: dimensions }, (_, axis) => (0.5 + (point + 1) / ratio ** (axis + 1)) % 1),
  );
}
