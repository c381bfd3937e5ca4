// Screens points of doubles or floats where they lie.
import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import {
  finishPoint,
  screenIn,
  screenOperands,
  writeProducts,
  type ScreenArguments,
  type Stored,
} from '@strided/internal-search';
import { READ, matrix, ofKind } from '@strided/internal-strided';

type PointsArguments = [...ScreenArguments, ...Stored<Float64Array>];

const pointsIn = (args: PointsArguments): Float64Array => args[17];

function base(...args: PointsArguments): void {
  const { screen, P } = screenIn(args);
  const { width } = screen;
  const points = pointsIn(args);
  const point = new Float32Array(width);
  for (let i = 0; i < P; i++) {
    let square = 0;
    for (let k = 0; k < width; k++) {
      point[k] = points[i * width + k];
      square += point[k] * point[k];
    }
    writeProducts(screen, i, point);
    finishPoint(screen, i, Math.sqrt(square), 0);
  }
}

export const screenPoints = /* @__PURE__ */ load(wasm, {
  name: 'screen_points',
  base,
  operands(...args) {
    const { screen, P } = screenIn(args);
    return [...screenOperands(screen, P),
      ofKind('Float32Array', matrix('points', pointsIn(args), screen.width, 1, 0, P, screen.width, READ))];
  },
  from: 200,
  repaysCopy: () => true,
});
