// The values that are typed beside the sheet. The questions ask for the rest.
export const FIELDS = {
  drawings: [["scale", "Scale", "1 in = 20 ft, or 1:100"], ["check_length", "Known dimension", "40 ft"]],
  pipes: [
    ["size", "Size", "1-1/4"],
    ["vertical_length", "Rises and drops", "0 ft, if none"],
    ["fittings_length", "Fittings", "0 ft, if none"],
    ["length", "Typed length", "only with no scale"],
  ],
  systems: [["kind", "System", "building, or distribution"], ["operating_pressure", "Pressure", "7 inWC"], ["allowable_drop", "Allowable drop", "0.5 inWC"]],
  appliances: [["input", "Input", "if no schedule gives it"]],
  stations: [["set_pressure", "Set pressure", "7 inWC"]],
  valves: [["offset", "From the pipe’s start", "2 ft"]],
  buildings: [["node", "Served at node", "N1"], ["connected_load", "Connected load", "400 cfh"]],
  utilities: [["kind", "Kind", "water, sewer, power…"], ["cover", "Cover", "36 in"]],
};

// The inputs are kept while they stand for the same thing, so that typing and focus survive a redraw.
export function showFields(container, key, rows, change) {
  if (container.dataset.key !== key) {
    container.dataset.key = key;
    container.replaceChildren(
      ...rows.map(({ schedule, field: [name, words, placeholder = ""] }) => {
        const [label, input] = ["label", "input"].map((tag) => document.createElement(tag));
        Object.assign(input, { name, placeholder });
        input.addEventListener("change", () => change(schedule, name, input.value.trim()));
        label.append(words, input);
        return label;
      }),
    );
  }
  container.querySelectorAll("input").forEach((input, index) => {
    const value = String(rows[index].record?.[input.name] ?? "");
    if (input.dataset.shown !== value) input.value = input.dataset.shown = value;
  });
}

export function showOptions(select, options, value) {
  const key = JSON.stringify(options);
  if (select.dataset.key !== key) select.replaceChildren(...options.map(([id, words]) => new Option(words, id)));
  select.dataset.key = key;
  select.value = value;
}
