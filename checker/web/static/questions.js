// An answer is sent in the background, and the new page takes the place of the old one.
const rows = () => [...document.querySelectorAll(".ask")];
const controls = (row) => [...row.querySelectorAll("input:not([type=hidden]), button, summary")];
const same = (a, b) =>
  a.tagName === b.tagName && a.name === b.name && (a.type === "text" || a.value === b.value);
const successor = (old) =>
  rows().find((row) => row.dataset.slot === old.dataset.slot) ?? document.getElementById(old.id);
const isUnfolded = (row) => Boolean(row) && !row.closest(".later:not([open])");
const shownSuccessor = (old) => isUnfolded(successor(old));
let queue = Promise.resolve();

function showTickers() {
  for (const button of document.querySelectorAll("[data-tick]")) button.hidden = false;
}

function carryOver(old, row) {
  const details = row.querySelector("details");
  if (details) details.open = Boolean(old.querySelector("details")?.open);
  for (const input of old.querySelectorAll("input:not([type=hidden])")) {
    const twin = controls(row).find((control) => same(control, input));
    if (!twin) continue;
    if (input.type === "checkbox") twin.checked = input.checked;
    else if (input.value !== input.defaultValue) twin.value = input.value;
  }
}

function replacePage(page, sent) {
  const before = rows();
  const focused = document.activeElement;
  const focusedRow = focused.closest(".ask");
  const tops = new Map(before.map((row) => [row, row.getBoundingClientRect().top]));
  const inView = (row) => tops.get(row) >= 0 && tops.get(row) < innerHeight;
  const anchors = [focusedRow, ...before].filter(inView).filter(isUnfolded);
  for (const { id } of document.querySelectorAll(".later[open]")) {
    page.getElementById(id)?.setAttribute("open", "");
  }
  for (const id of ["verdict", "questions", "command", "messages"]) {
    const [here, there] = [document, page].map((root) => root.getElementById(id));
    if (!here || !there) continue;
    here.className = there.className;
    here.replaceChildren(...there.childNodes);
  }
  showTickers();
  const slots = new Map(rows().map((row) => [row.dataset.slot, row]));
  for (const old of before) {
    const row = slots.get(old.dataset.slot);
    if (row && old.dataset.slot !== sent.dataset.slot) carryOver(old, row);
  }
  if (focusedRow) {
    const at = before.indexOf(focusedRow);
    const near = [...before.slice(at), ...before.slice(0, at).reverse()].find(shownSuccessor);
    const options = near ? controls(successor(near)).filter((control) => !control.hidden) : [];
    const target = options.find((control) => same(control, focused)) ?? options[0];
    target?.focus({ preventScroll: true });
    if (target?.type === "text" && focused.type === "text") {
      target.setSelectionRange(focused.selectionStart, focused.selectionEnd);
    }
  }
  const anchor = anchors.find(shownSuccessor);
  if (anchor) {
    scrollBy(0, successor(anchor).getBoundingClientRect().top - tops.get(anchor));
  }
}

function refuse(form, text) {
  const note = document.createElement("p");
  note.className = "message-box error";
  note.role = "alert";
  note.textContent = text;
  (form.isConnected ? form : (successor(form) ?? document.getElementById("messages"))).append(note);
}

async function send(form, body) {
  try {
    const reply = await fetch(form.action, { method: "POST", body });
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    const errors = [...page.querySelectorAll("#messages .error")];
    if (errors.length) refuse(form, errors.map((error) => error.textContent).join(" "));
    else if (!reply.redirected) refuse(form, `Not saved. ${page.querySelector("main").textContent}`);
    else if (page.getElementById("verdict") && document.getElementById("verdict")) {
      replacePage(page, form);
    } else location.reload();
  } catch {
    refuse(form, "This may not be saved: gascheck did not reply. See that it is still running.");
  }
  form.removeAttribute("aria-busy");
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.matches(".ask, #by")) return;
  event.preventDefault();
  const body = new URLSearchParams(new FormData(form, event.submitter));
  form.querySelector(".message-box")?.remove();
  form.setAttribute("aria-busy", "true");
  queue = queue.then(() => send(form, body));
});

document.addEventListener("click", ({ target }) => {
  if (!target.matches("[data-tick]")) return;
  const boxes = [...target.form.querySelectorAll("[type=checkbox]")];
  const tick = !boxes.every((box) => box.checked);
  for (const box of boxes) box.checked = tick;
});

showTickers();
