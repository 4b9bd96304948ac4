// The pointer and the keyboard on the sheet, as the same few actions.
import { distance, rounded } from "./geometry.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const DRAG_PIXELS = 4;

export function listen(view, actions) {
  const { svg } = view;
  let press;
  svg.addEventListener("pointerdown", (event) => {
    if (event.button > 1) return;
    const at = view.pointOf(event);
    press = { at, pixel: [event.clientX, event.clientY], held: event.button === 0 && actions.grab(at) };
    svg.setPointerCapture(event.pointerId);
  });
  svg.addEventListener("pointermove", (event) => {
    if (press && distance(press.pixel, [event.clientX, event.clientY]) > DRAG_PIXELS) press.isDrag = true;
    if (press?.isDrag && !press.held) view.pan(press.at, view.pointOf(event));
    actions.point(view.pointOf(event));
  });
  svg.addEventListener("pointerup", (event) => {
    if (press?.isDrag && press.held) actions.move(view.pointOf(event), press.at);
    else if (press && !press.isDrag && event.button === 0) actions.click(press.at);
    press = undefined;
  });
  svg.addEventListener("wheel", (event) => {
    event.preventDefault();
    view.zoom(event.deltaY < 0 ? 1.25 : 0.8, view.pointOf(event));
  }, { passive: false });

  svg.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const at = actions.cursor();
    const step = () => {
      const to = rounded(at.map((n, axis) => n + ARROWS[event.key][axis] * view.unit * (event.shiftKey ? 1 : 12)));
      actions.point(to);
      view.reveal(to);
    };
    const action = event.key in ARROWS ? step : {
      Enter: () => actions.click(at),
      "+": () => view.zoom(1.5, at),
      "=": () => view.zoom(1.5, at),
      "-": () => view.zoom(1 / 1.5, at),
      m: () => actions.move(at, at),
      M: () => actions.move(at, at),
      Delete: actions.remove,
      Backspace: actions.remove,
      Escape: actions.cancel,
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  });
  addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== "z" || event.target.type === "text") return;
    event.preventDefault();
    actions.undo();
  });
}
