// After a decision, work goes on at the finding that the address names.
addEventListener("load", () => {
  const card = document.getElementById(location.hash.slice(1))?.closest(".finding");
  card?.focus({ preventScroll: true });
  card?.scrollIntoView({ block: "center" });
});

for (const details of document.querySelectorAll(".decide")) {
  details.addEventListener("toggle", () => details.open && details.querySelector("textarea").focus());
}

// The message floats over the page, and so it goes once the reviewer moves on.
for (const action of ["pointerdown", "keydown"]) {
  addEventListener(action, () => document.getElementById("messages").replaceChildren(), { once: true });
}
