// A list shows its Save button once it is changed, so arrow keys never send it.
for (const form of document.querySelectorAll("form.choice")) {
  const list = form.querySelector("select");
  const button = form.querySelector("button");
  const first = [...list.options].find((option) => option.defaultSelected) ?? list.options[0];
  const show = () => {
    button.hidden = first.selected;
  };
  list.addEventListener("change", show);
  show();
}
