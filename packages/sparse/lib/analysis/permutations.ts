// An order lists the old index that comes at each new position.

export function naturalOrder(n: number): Int32Array {
  const order = new Int32Array(n);
  for (let k = 0; k < n; k++) order[k] = k;
  return order;
}

/** The position of each old index. */
export function inverseOf(order: Int32Array): Int32Array {
  const positions = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) positions[order[k]] = k;
  return positions;
}

/** The elements of a list, in an order. */
export function permuted(list: Int32Array, order: Int32Array): Int32Array {
  const result = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) result[k] = list[order[k]];
  return result;
}

/** The determinant of a permutation. A cycle of length k takes k - 1 swaps. */
export function signOf(order: Int32Array): number {
  const isSeen = new Uint8Array(order.length);
  let sign = 1;
  for (let first = 0; first < order.length; first++) {
    if (isSeen[first]) continue;
    for (let k = order[first]; k !== first; k = order[k]) {
      isSeen[k] = 1;
      sign = -sign;
    }
  }
  return sign;
}

export function areEqual(a: Int32Array, b: Int32Array): boolean {
  if (a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}
