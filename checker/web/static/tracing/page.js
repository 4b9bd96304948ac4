// The tracing page: it joins the sheet, the tools, the side panel and the server.
import { FIELDS, showFields, showOptions } from "./fields.js";
import { distance, gapToBox, least, pointsOf } from "./geometry.js";
import { listen } from "./gestures.js";
import { Network } from "./network.js";
import { drawPending, drawTrace } from "./overlay.js";
import { Store } from "./store.js";
import { LEAST_POINTS, TOOLS } from "./tools.js";
import { Viewport } from "./viewport.js";

const SNAP_PIXELS = 7;
const $ = (id) => document.getElementById(id);
const start = JSON.parse($("tracing").dataset.start);
const pages = Object.entries(start.sets).flatMap(([file, count]) => Array.from({ length: count }, (_, n) => ({ file, page: n + 1 })));
const store = new Store(start, saveChanged);
const view = new Viewport($("canvas"), draw);
let sheet, chosen;
let [pending, cursor, findings, tags, asked] = [[], [0, 0], [], {}, 0];

const tool = () => document.querySelector("[name=tool]:checked");
const isOn = (drawing, { file, page }) => drawing.file === file && Number(drawing.page) === page;
const drawingOf = (trace, page = sheet) => trace.drawings?.find((drawing) => isOn(drawing, page));
const networkOf = (trace) => new Network(trace, drawingOf(trace)?.id ?? null, SNAP_PIXELS * view.unit);
const selectedIn = (network) => network.items().find(({ schedule, record }) => `${schedule} ${record.id}` === chosen);
const systemAt = (network, item) => item?.schedule === "nodes" && network.all("systems").find((s) => s.supply === item.record.id);
const choose = (schedule, record) => (chosen = record && `${schedule} ${record.id}`);
const say = (words = tool().dataset.help) => ($("help").textContent = words);
const ask = (what, query) => `${location.pathname}/${what}?${new URLSearchParams(query)}`;

// A change is given the sheet's network and its drawing, which the first edit on a sheet makes.
function edit(change) {
  try {
    store.edit((trace) => {
      if (!trace.drawings) trace.include = Object.keys(start.sets);
      if (!drawingOf(trace)) {
        const isTaken = (id) => trace.drawings?.some((drawing) => drawing.id === id);
        const id = [sheet.number, `page ${sheet.page}`, `${sheet.file} ${sheet.page}`].find((each) => each && !isTaken(each));
        (trace.drawings ??= []).push({ id, file: sheet.file, page: sheet.page });
      }
      change(networkOf(trace), drawingOf(trace));
    });
    say();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    say(error.message);
  }
  show();
}

function state(record, name, value) {
  if (value) record[name] = value;
  else delete record[name];
}

function changeItem(schedule, name, value) {
  edit((network) => {
    const item = selectedIn(network);
    if (name !== "id") return state(schedule === "systems" ? systemAt(network, item) : item.record, name, value);
    network.rename(item, value);
    choose(schedule, { id: value });
  });
}

function draw() {
  if (!sheet) return;
  const network = networkOf(store.trace);
  const dimension = drawingOf(store.trace)?.check_mark;
  drawTrace($("traced"), { items: network.items(), selected: selectedIn(network), findings, dimension }, view.unit);
  point(cursor);
}

function point(at) {
  cursor = at;
  if (sheet) drawPending($("pending"), pending, cursor, networkOf(store.trace).snapped(at), view.unit);
}

function show() {
  if (!sheet) return;
  const [network, drawing] = [networkOf(store.trace), drawingOf(store.trace)];
  const item = selectedIn(network);
  const rows = (schedule, record) => (record ? FIELDS[schedule] ?? [] : []).map((field) => ({ schedule, record, field }));
  const own = item ? [{ ...item, field: ["id", "Name"] }, ...rows(item.schedule, item.record), ...rows("systems", systemAt(network, item))] : [];
  showFields($("values"), `${chosen} ${own.length}`, own, changeItem);
  showFields($("scale"), `${sheet.index}`, rows("drawings", drawing ?? {}), (_, name, value) => edit((_, each) => state(each, name, value)));
  const items = network.items().map(({ schedule, record }) => [`${schedule} ${record.id}`, `${record.id} (${schedule})`]);
  showOptions($("item"), [["", "None selected"], ...items], item ? chosen : "");
  const title = (page) => [pages[0].file !== pages.at(-1).file && page.file.split("/").at(-1), `Page ${page.page}`, drawingOf(store.trace, page)?.id];
  showOptions($("sheet"), pages.map((page, index) => [index, title(page).filter(Boolean).join(", ")]), sheet.index);

  const waiting = network.all("drawings").filter((each) => each.trace_confirmed === "no");
  $("revised").hidden = !waiting.length;
  $("unconfirmed").textContent = `This is a revised set. Correct the trace where the design changed, and confirm: ${waiting.map((each) => `${each.id} (page ${each.page})`).join(", ")}.`;
  $("confirm").hidden = !waiting.includes(drawing);
  const elsewhere = waiting.filter((each) => each !== drawing);
  $("misplaced").hidden = !elsewhere.length;
  showOptions($("relay"), [["", "Choose a sheet"], ...elsewhere.map(({ id }) => [id, id])], "");

  $("scanned").hidden = !sheet.scanned;
  $("stated").hidden = !sheet.scale || drawing?.scale === sheet.scale;
  $("stated").textContent = `Use the sheet’s ${sheet.scale}`;
  $("measured").hidden = !(drawing?.check_mark && drawing.check_length);
  $("level").hidden = network.here("pipes").every((pipe) => pipe.vertical_length || pipe.length);
  $("plain").hidden = network.here("pipes").every((pipe) => pipe.fittings_length || pipe.length);
  $("delete").disabled = !item;
  $("undo").disabled = !store.canUndo;
  $("include").checked = !store.trace.drawings || "include" in store.trace;
  $("tagging").hidden = !["appliance", "pipe"].includes(tool().value);
  const untraced = (tags[tool().value] ?? []).filter((tag) => !network.find(`${tool().value}s`, tag));
  showOptions($("tags"), untraced.map((tag) => [tag, tag]));
  draw();
}

function takeSize(at) {
  const network = networkOf(store.trace);
  const [word, pipe] = [least(sheet.words, (box) => gapToBox(box, at)), network.itemAt(at, ["pipes"])];
  const gap = word ? gapToBox(word, at) : Infinity;
  if (selectedIn(network)?.schedule === "pipes" && gap <= Math.min(network.reach, pipe?.gap ?? Infinity)) return readLabel(sheet.words.indexOf(word));
  choose("pipes", pipe?.record);
}

async function readLabel(word) {
  const pipe = chosen;
  const { size } = await (await fetch(ask("size", { ...pages[sheet.index], word }))).json();
  if (!size) say("No pipe size can be read there. Type it beside the sheet.");
  else if (pipe === chosen) changeItem("pipes", "size", size);
}

function click(at) {
  if (!sheet) return;
  const [name, network] = [tool().value, networkOf(store.trace)];
  const place = (points) =>
    edit((each) => {
      choose(...TOOLS[name](each, points, $("tag").value.trim()));
      $("tag").value = "";
    });
  if (name === "select") {
    const item = network.itemAt(at);
    choose(item?.schedule, item?.record);
  } else if (name === "size") {
    takeSize(at);
  } else if (name === "dimension") {
    if (pending.push(at) === 2) {
      edit((_, drawing) => {
        drawing.check_mark = pending.splice(0);
        delete drawing.check_length;
      });
      $("scale").querySelector("[name=check_length]").focus();
    }
  } else if (name in LEAST_POINTS) {
    const snap = name === "pipe" && network.snapped(at);
    const isAgain = pending.length && distance(pending.at(-1), snap || at) <= network.reach;
    if (!isAgain) pending.push(snap || at);
    const isEnded = isAgain || (name === "pipe" && network.jointAt(at));
    if (isEnded && pending.length >= LEAST_POINTS[name]) place(pending.splice(0));
  } else {
    place([at]);
  }
  show();
}

const actions = {
  click,
  point,
  cursor: () => cursor,
  grab(at) {
    if (!sheet || tool().value !== "select") return false;
    const network = networkOf(store.trace);
    const item = network.itemAt(at);
    if (!pointsOf(item?.record.mark).some((each) => distance(each, at) <= network.reach)) return false;
    return choose(item.schedule, item.record);
  },
  move(to, near) {
    if (!selectedIn(networkOf(store.trace))) return;
    edit((network) => {
      const item = selectedIn(network);
      network.move(item, least(pointsOf(item.record.mark), (each) => distance(each, near)), to);
    });
  },
  remove: () => selectedIn(networkOf(store.trace)) && edit((network) => network.remove(selectedIn(network))),
  cancel() {
    pending = [];
    show();
  },
  undo() {
    if (!pending.pop()) store.undo();
    show();
  },
};

function saveChanged(stage, refusal) {
  $("saved").className = stage;
  $("saved").textContent = { saving: "Saving…", saved: "Saved", refused: `Not saved. ${refusal}` }[stage];
  if (stage === "saving") {
    asked += 1;
    $("headline").textContent = "Checking";
    $("result").className = "";
  } else {
    if (store.version.split("-")[0] !== start.version.split("-")[0]) location.reload();
    show();
    showFindings();
  }
}

async function showFindings() {
  const turn = ++asked;
  const result = await fetch(ask("findings")).then((reply) => reply.json()).catch(() => ({ headline: "Not checked", verdict: "", notes: [] }));
  if (turn !== asked) return;
  [findings, tags] = [result.findings ?? [], result.tags ?? tags];
  const row = (textContent, value = 0) => Object.assign(document.createElement("li"), { textContent, value });
  $("result").className = result.verdict;
  $("headline").textContent = result.headline;
  $("summary").textContent = result.summary ?? "";
  $("findings").replaceChildren(...findings.map(({ text, number }) => row(text, number)));
  $("notes").replaceChildren(...result.notes.map((note) => row(note)));
  show();
}

async function open(index) {
  location.replace(`#${index + 1}`);
  const reply = await fetch(ask("sheet", pages[index]));
  if (location.hash !== `#${index + 1}`) return;
  if (!reply.ok) {
    show();
    return say(`Page ${pages[index].page} cannot be shown.`);
  }
  sheet = { ...pages[index], ...(await reply.json()), index };
  [pending, chosen, cursor] = [[], undefined, sheet.size.map((n) => n / 2)];
  view.open(ask("sheet.png", pages[index]), sheet.size);
  $("canvas").dataset.page = sheet.page;
  show();
}

const stateForAll = (name) => edit((network) => network.here("pipes").forEach((pipe) => pipe.length || (pipe[name] ??= "0 ft")));
const buttons = {
  undo: actions.undo,
  delete: actions.remove,
  fit: () => view.fit(),
  "zoom-in": () => view.zoom(1.5),
  "zoom-out": () => view.zoom(1 / 1.5),
  level: () => stateForAll("vertical_length"),
  plain: () => stateForAll("fittings_length"),
  confirm: () => edit((_, drawing) => (drawing.trace_confirmed = "yes")),
  stated: () => edit((_, drawing) => (drawing.scale = sheet.scale)),
  // 72 points to the inch.
  measured: () => edit((_, drawing) => (drawing.scale = `${(distance(...pointsOf(drawing.check_mark)) / 72).toFixed(4)} in = ${drawing.check_length}`)),
};
for (const [id, action] of Object.entries(buttons)) $(id).addEventListener("click", action);
$("sheet").addEventListener("change", () => open(Number($("sheet").value)));
$("include").addEventListener("change", () => edit(({ trace }) => state(trace, "include", $("include").checked && Object.keys(start.sets))));
$("item").addEventListener("change", () => {
  chosen = $("item").value;
  show();
});
$("relay").addEventListener("change", () => {
  // The two sheets' traces change places, so that neither is hidden.
  store.edit((trace) => {
    const [here, other] = [drawingOf(trace), trace.drawings.find(({ id }) => id === $("relay").value)];
    if (here) Object.assign(here, { file: other.file, page: other.page, trace_confirmed: "no" });
    Object.assign(other, pages[sheet.index]);
  });
  show();
});
$("tools").addEventListener("change", () => {
  say();
  actions.cancel();
});
listen(view, actions);
say();
view.whole.addEventListener("load", showFindings, { once: true });
const wanted = Number(location.hash.slice(1)) - 1;
open(wanted in pages ? wanted : Math.max(0, pages.findIndex((page) => drawingOf(store.trace, page))));
