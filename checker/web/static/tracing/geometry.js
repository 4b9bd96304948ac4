// Points on a sheet, as [x, y] from its lower left.
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const rounded = (point) => point.map((n) => Math.round(n * 100) / 100);
export const pointsOf = (mark) => (mark ?? []).map((point) => point.map(Number));
export const least = (items, measure) =>
  items.reduce((best, item) => (best === undefined || measure(item) <= measure(best) ? item : best), undefined);

// The place on a line that is nearest a point, and the index of the vertex before it.
export function nearestOn(line, point) {
  const places = line.map((a, index) => {
    const b = line[index + 1] ?? a;
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    const along = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
    const share = Math.min(1, Math.max(0, along));
    const at = rounded([a[0] + share * dx, a[1] + share * dy]);
    return { at, index, gap: distance(at, point) };
  });
  return least(places, (place) => place.gap);
}

export const gapToBox = ([left, bottom, right, top], [x, y]) =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(bottom - y, 0, y - top));
