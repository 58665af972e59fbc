/** The last order found for a list of rows, as indices into it. Depths seldom change, so it usually still holds. */
const lastOrders = new WeakMap<Int32Array, Int32Array>();

/** Indices into `rows` from back to front. `y`, if given, decides between equal depths. Ties keep their order. */
export function depthOrder(rows: Int32Array, z: Float64Array, y?: Float64Array): Int32Array {
  const order = lastOrders.get(rows) ?? rows.map((_, index) => index);
  lastOrders.set(rows, order);
  // NaN counts as 0. It has no place in an order, so the result would depend on the order of the last frame.
  const compare = (a: number, b: number): number =>
    (z[rows[a]] || 0) - (z[rows[b]] || 0) || (y && (y[rows[a]] || 0) - (y[rows[b]] || 0)) || a - b;
  for (let index = 1; index < order.length; index++) {
    if (compare(order[index - 1], order[index]) > 0) return order.sort(compare);
  }
  return order;
}
