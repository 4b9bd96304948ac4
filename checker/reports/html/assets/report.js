"use strict";
document.documentElement.classList.add("scripted");
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);

// Filters

const cards = all(".finding").map((node) => ({
  node,
  marker: byId("m" + node.id.slice(1)),
  count: Number(node.dataset.count),
  paragraphs: JSON.parse(node.dataset.paragraphs),
  elements: JSON.parse(node.dataset.elements),
  names: JSON.parse(node.dataset.elements).map((name) => name.toLowerCase()),
}));
const drawnNames = new Set(all("[data-element]").map((shape) => shape.dataset.element.toLowerCase()));
const total = cards.reduce((sum, card) => sum + card.count, 0);

function filter() {
  const outcome = byId("outcome").value, paragraph = byId("paragraph").value;
  const name = byId("element").value.trim().toLowerCase();
  // A whole name is matched exactly, so that M-1 does not bring M-10 with it.
  const isWhole = drawnNames.has(name) || cards.some((card) => card.names.includes(name));
  const isNamed = (each) => (isWhole ? each === name : each.includes(name));
  let shown = 0;
  for (const card of cards) {
    const fits = (!outcome || card.node.dataset.outcome === outcome)
      && (!paragraph || card.paragraphs.includes(paragraph));
    const count = fits ? Math.min(card.count, card.names.filter((each) => !name || isNamed(each)).length) : 0;
    card.node.hidden = !count;
    card.marker?.classList.toggle("filtered", !count);
    shown += count;
  }
  for (const group of all(".group")) group.hidden = !group.querySelector(".finding:not([hidden])");
  byId("shown").value = `${shown.toLocaleString("en")} of ${total.toLocaleString("en")}`;
}

function setFilters(element) {
  byId("outcome").value = byId("paragraph").value = "";
  byId("element").value = element;
  filter();
}

function highlight(names) {
  const wanted = new Set(names);
  for (const shape of all("[data-element]")) shape.classList.toggle("chosen", wanted.has(shape.dataset.element));
  return all(".chosen");
}

byId("filters").addEventListener("input", filter);
byId("filters").addEventListener("submit", (event) => event.preventDefault());
byId("filters").addEventListener("reset", () => { setFilters(""); highlight([]); });
filter();

// Moving about a drawing

class View {
  constructor(figure) {
    this.svg = figure.querySelector("svg.view");
    this.scale = figure.querySelector(".scale");
    ({ width: this.width, height: this.height } = this.svg.viewBox.baseVal);
    this.labels = all("[data-from-zoom]", this.svg).map((node) => {
      const { e: x, f: y } = node.parentNode.transform.baseVal.getItem(0).matrix;
      return { node, x, y, widest: 1.001 / 2 ** node.dataset.fromZoom, isShown: false };
    });
    this.reset();
    for (const button of all("button", figure)) {
      const factor = Number(button.dataset.zoom);
      button.addEventListener("click", () => (factor ? this.zoom(factor) : this.reset()));
    }
    this.svg.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey && document.activeElement !== this.svg) return;
      event.preventDefault();
      this.zoom(event.deltaY < 0 ? 0.8 : 1.25, this.pointAt(event.clientX, event.clientY));
    }, { passive: false });
    this.svg.addEventListener("keydown", (event) => this.onKey(event));
    this.svg.addEventListener("pointerdown", (event) => this.drag(event));
    this.svg.addEventListener("dragstart", (event) => event.preventDefault());
    this.svg.addEventListener("click", (event) => this.onClick(event));
  }

  reset() { this.show(this.width / 2, this.height / 2, 1); }

  // `share` is how much of the whole width is in view.
  show(x, y, share) {
    const within = (value, most) => Math.min(most, Math.max(0, value));
    [this.x, this.y] = [within(x, this.width), within(y, this.height)];
    const [width, height] = [this.width * share, this.height * share];
    this.svg.setAttribute("viewBox", `${this.x - width / 2} ${this.y - height / 2} ${width} ${height}`);
    // Setting type is most of the work of drawing a town, so labels out of view are left out.
    for (const label of this.labels) {
      const isShown = share <= label.widest
        && Math.abs(label.x - this.x) < 0.55 * width && Math.abs(label.y - this.y) < 0.55 * height;
      if (isShown !== label.isShown) label.node.setAttribute("display", isShown ? "inline" : "none");
      label.isShown = isShown;
    }
    if (share !== this.share) this.rescale(share);
  }

  rescale(share) {
    this.share = share;
    this.svg.style.setProperty("--shrink", share);
    if (!this.scale) return;
    const span = this.scale.dataset.span * share, power = 10 ** Math.floor(Math.log10(span / 6));
    const step = [5, 2, 1].find((digit) => digit * power <= span / 6) * power;
    this.scale.style.width = `${100 * step / span}%`;
    this.scale.textContent = `${step.toLocaleString("en")} ${this.scale.dataset.unit}`;
  }

  zoom(factor, about = this) {
    const share = Math.min(1, Math.max(1 / 512, this.share * factor)), ratio = share / this.share;
    if (share === 1) return this.reset();
    this.show(about.x + (this.x - about.x) * ratio, about.y + (this.y - about.y) * ratio, share);
  }

  pointAt(x, y) { return new DOMPoint(x, y).matrixTransform(this.svg.getScreenCTM().inverse()); }

  onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    const factor = { "+": 0.5, "=": 0.5, "-": 2, "0": 1e6 }[event.key], step = this.width * this.share / 8;
    if (way) this.show(this.x + way[0] * step, this.y + way[1] * step, this.share);
    if (factor) this.zoom(factor);
    if (way || factor) event.preventDefault();
  }

  drag(down) {
    const held = this.pointAt(down.clientX, down.clientY), done = new AbortController();
    this.dragged = false;
    addEventListener("pointermove", (move) => {
      this.dragged ||= Math.hypot(move.clientX - down.clientX, move.clientY - down.clientY) > 4;
      const now = this.pointAt(move.clientX, move.clientY);
      if (this.dragged) this.show(this.x + held.x - now.x, this.y + held.y - now.y, this.share);
    }, { signal: done.signal });
    for (const end of ["pointerup", "pointercancel"]) addEventListener(end, () => done.abort(), { signal: done.signal });
  }

  onClick(event) {
    event.preventDefault();
    if (this.dragged && event.detail) return;
    const marker = event.target.closest(".marker"), shape = event.target.closest("[data-element]");
    if (marker) {
      const card = cards.find((each) => each.marker === marker);
      highlight(card.elements);
      card.node.focus({ preventScroll: true });
      card.node.scrollIntoView({ block: "center" });
    } else if (shape) {
      setFilters(shape.dataset.element);
      highlight([shape.dataset.element]);
    }
  }

  frame(shapes) {
    const boxes = shapes.map((shape) => shape.getBoundingClientRect());
    const edge = (side, pick) => boxes.reduce((most, box) => pick(most, box[side]), boxes[0][side]);
    const low = this.pointAt(edge("left", Math.min), edge("top", Math.min));
    const high = this.pointAt(edge("right", Math.max), edge("bottom", Math.max));
    const share = 1.3 * Math.max((high.x - low.x) / this.width, (high.y - low.y) / this.height);
    const nearest = Math.min(1, (this.scale ? 250 : 900) / Math.max(this.width, this.height));
    if (Math.max(share, nearest) >= 1) return this.reset();
    this.show((low.x + high.x) / 2, (low.y + high.y) / 2, Math.max(share, nearest));
  }
}

const views = all("figure.movable").map((figure) => new View(figure));

for (const card of cards) {
  card.node.addEventListener("focusin", () => highlight(card.elements));
  card.node.querySelector(".locate")?.addEventListener("click", (event) => {
    event.preventDefault();
    const shapes = highlight(card.elements), first = card.marker ?? shapes[0];
    const view = views.find((each) => each.svg.contains(first));
    if (!view) return;
    view.svg.scrollIntoView({ block: "nearest" });
    view.frame(card.marker ? [card.marker] : shapes.filter((shape) => view.svg.contains(shape)));
    card.marker?.scrollIntoView({ block: "nearest" });
    (card.marker ?? view.svg).focus({ preventScroll: true });
  });
}

// A print is never cut short.

addEventListener("beforeprint", () => {
  const closed = all("details:not([open])");
  for (const details of closed) details.open = true;
  for (const view of views) view.reset();
  highlight([]);
  addEventListener("afterprint", () => { for (const details of closed) details.open = false; }, { once: true });
});
