// Files that are chosen or dropped are sent at once.
document.documentElement.classList.add("scripted");

for (const zone of document.querySelectorAll(".drop")) {
  const input = zone.querySelector("input");
  input.addEventListener("change", () => {
    if (!input.files.length) return;
    zone.querySelector("span").textContent = "Sending the files…";
    input.form.requestSubmit();
  });
  input.addEventListener("dragenter", () => zone.classList.add("over"));
  for (const name of ["dragleave", "drop"]) {
    input.addEventListener(name, () => zone.classList.remove("over"));
  }
}
