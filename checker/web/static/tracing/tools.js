// What each tool adds, given its points. It returns the schedule and record to select.
export const LEAST_POINTS = { pipe: 2, utility: 2, building: 3, pavement: 3 };

function pipeAt(network, point) {
  const found = network.itemAt(point, ["pipes"]);
  if (!found) throw new RangeError("Click on a traced pipe.");
  return found;
}

// The first system has the name that a set's notes and tables are given, so that the two are one.
const supply = (kind) => (network, [point]) => {
  const node = network.join(point, "M");
  if (!network.all("systems").some((system) => system.supply === node.id)) {
    network.add("systems", "gas-", { ...(!network.find("systems", "gas") && { id: "gas" }), kind, supply: node.id }, [node.at]);
  }
  return ["nodes", node];
};

export const TOOLS = {
  pipe(network, points, tag) {
    const record = network.addPipe(points);
    if (tag) network.rename({ schedule: "pipes", record }, tag);
    return ["pipes", record];
  },
  building: (network, points) => ["buildings", network.add("buildings", "B", {}, points)],
  utility: (network, points) => ["utilities", network.add("utilities", "U", {}, points)],
  pavement: (network, points) => ["pavements", network.add("pavements", "PV", {}, points)],
  meter: supply("building"),
  tiein: supply("distribution"),
  tee: (network, [point]) => ["nodes", network.join(pipeAt(network, point).at)],
  regulator: (network, [point]) => ["stations", network.addRegulator(point)],
  valve(network, [point]) {
    const { record, at } = pipeAt(network, point);
    return ["valves", network.add("valves", "V", { pipe: record.id }, [at])];
  },
  appliance(network, [point], tag) {
    if (!tag) throw new RangeError("Choose or type the appliance’s tag first.");
    const { id: node, at } = network.join(point);
    const record = network.find("appliances", tag) ?? network.add("appliances", "", { id: tag });
    return ["appliances", Object.assign(record, { node, sheet: network.sheet, mark: [at] })];
  },
};
