// What is traced, drawn over the sheet.
import { pointsOf } from "./geometry.js";
import { set } from "./viewport.js";

const shape = (name, attributes) => set(document.createElementNS("http://www.w3.org/2000/svg", name), attributes);
const line = (points, name = "polyline", more = {}) => shape(name, { points: points.map(([x, y]) => `${x},${-y}`).join(" "), ...more });
const dots = (points, r) => points.map(([x, y]) => shape("circle", { cx: x, cy: -y, r }));

function label(text, points, unit) {
  const middle = Math.floor((points.length - 1) / 2);
  const [a, b] = [points[middle], points[middle + 1] ?? points[middle]];
  const element = shape("text", { x: (a[0] + b[0]) / 2 + 7 * unit, y: -(a[1] + b[1]) / 2 + 16 * unit, "font-size": 12 * unit });
  element.textContent = text;
  return element;
}

export function drawTrace(layer, { items, selected, findings, dimension }, unit) {
  const groups = items.map(({ schedule, record }) => {
    const points = pointsOf(record.mark);
    const numbers = findings.filter((f) => f.schedule === schedule && f.id === record.id).map((f) => `#${f.number}`);
    const isSelected = record === selected?.record;
    const group = shape("g", { class: `${schedule}${numbers.length ? " failing" : ""}${isSelected ? " selected" : ""}`, "data-id": record.id });
    group.append(line(points, ["buildings", "pavements"].includes(schedule) ? "polygon" : "polyline"));
    if (points.length === 1 || isSelected) group.append(...dots(points, (schedule === "nodes" ? 3.5 : 5) * unit));
    if (schedule !== "nodes" || isSelected || numbers.length) {
      group.append(label([record.id, record.size && `(${record.size})`, ...numbers].filter(Boolean).join(" "), points, unit));
    }
    return group;
  });
  layer.replaceChildren(line(pointsOf(dimension), "polyline", { class: "dimension" }), ...groups);
}

export function drawPending(layer, points, cursor, snap, unit) {
  const [[x, y], arm] = [cursor, 12 * unit];
  const cross = [[[x - arm, y], [x + arm, y]], [[x, y - arm], [x, y + arm]]];
  layer.replaceChildren(
    line([...points, snap ?? cursor]),
    ...dots(snap ? [...points, snap] : points, 5 * unit),
    ...cross.map((ends) => line(ends, "polyline", { class: "cross" })),
  );
}
