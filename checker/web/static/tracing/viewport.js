// The sheet's picture, panned and zoomed. In the SVG a sheet's [x, y] stands at (x, -y).
import { rounded } from "./geometry.js";

const SETTLE_MS = 200;

export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

const place = (image, href, [left, bottom, right, top]) =>
  set(image, { href, x: left, y: -top, width: right - left, height: top - bottom });

export class Viewport {
  size = [1, 1];
  centre = [0, 0];
  unit = 1; // Points to a pixel.

  constructor(svg, changed) {
    Object.assign(this, { svg, changed });
    [this.whole, this.detail] = svg.querySelectorAll("image");
    new ResizeObserver(() => this.address && this.#show()).observe(svg);
  }

  open(address, size) {
    Object.assign(this, { address, size });
    this.whole.removeAttribute("href");
    this.detail.removeAttribute("href");
    place(this.whole, address, [0, 0, ...size]);
    this.fit();
  }

  get #fitting() {
    return Math.max(this.size[0] / this.svg.clientWidth, this.size[1] / this.svg.clientHeight);
  }

  get #box() {
    const [x, y] = this.centre;
    const [across, up] = [this.svg.clientWidth, this.svg.clientHeight].map((n) => (n * this.unit) / 2);
    return [x - across, y - up, x + across, y + up];
  }

  fit() {
    [this.centre, this.unit] = [this.size.map((n) => n / 2), this.#fitting];
    this.#show();
  }

  zoom(factor, about = this.centre) {
    const unit = Math.min(this.#fitting * 2, Math.max(0.05, this.unit / factor));
    this.centre = this.centre.map((n, axis) => about[axis] + ((n - about[axis]) * unit) / this.unit);
    this.unit = unit;
    this.#show();
  }

  pan(from, to) {
    this.centre = this.centre.map((n, axis) => n + from[axis] - to[axis]);
    this.#show();
  }

  reveal(point) {
    const box = this.#box;
    if (point.some((n, axis) => n < box[axis] || n > box[axis + 2])) this.pan(point, this.centre);
  }

  pointOf({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.svg.getScreenCTM().inverse());
    return rounded([x, -y]);
  }

  #show() {
    const [left, bottom, right, top] = this.#box;
    set(this.svg, { viewBox: [left, -top, right - left, top - bottom].join(" ") });
    clearTimeout(this.timer);
    if (this.unit < this.#fitting * 0.9) this.timer = setTimeout(() => this.#sharpen(), SETTLE_MS);
    else this.detail.removeAttribute("href");
    this.changed();
  }

  #sharpen() {
    const box = this.#box.map((n, index) => Math.floor(Math.min(this.size[index % 2], Math.max(0, n))));
    const sides = [box[2] - box[0], box[3] - box[1]];
    if (Math.min(...sides) < 1) return;
    const pixels = Math.ceil((Math.max(...sides) / this.unit) * devicePixelRatio);
    this.detail.removeAttribute("href");
    place(this.detail, `${this.address}&box=${box.join("&box=")}&pixels=${pixels}`, box);
  }
}
