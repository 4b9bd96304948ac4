// Edits to the part of a trace that lies on one sheet.
import { distance, least, nearestOn, pointsOf } from "./geometry.js";

export const SCHEDULES = ["pavements", "buildings", "utilities", "pipes", "nodes", "valves", "stations", "appliances"];
const NODE_FIELDS = { pipes: ["from", "to"], systems: ["supply"], stations: ["inlet", "outlet"], appliances: ["node"], buildings: ["node"] };
// What was stated of a whole pipe is not known of its parts.
const WHOLE_PIPE = ["length", "vertical_length", "fittings_length"];

export class Network {
  constructor(trace, sheet, reach) {
    Object.assign(this, { trace, sheet, reach });
  }

  all(schedule) {
    return this.trace[schedule] ?? [];
  }

  here(schedule) {
    return this.all(schedule).filter((record) => record.sheet === this.sheet && record.mark?.length);
  }

  items() {
    return SCHEDULES.flatMap((schedule) => this.here(schedule).map((record) => ({ schedule, record })));
  }

  find(schedule, id) {
    return this.all(schedule).find((record) => record.id === id);
  }

  add(schedule, prefix, values, mark) {
    let number = 1;
    while (this.find(schedule, prefix + number)) number += 1;
    const record = { id: prefix + number, ...values, ...(mark && { sheet: this.sheet, mark }) };
    (this.trace[schedule] ??= []).push(record);
    return record;
  }

  itemAt(point, schedules = SCHEDULES) {
    const near = this.items()
      .filter((item) => schedules.includes(item.schedule))
      .map((item) => ({ ...item, ...nearestOn(pointsOf(item.record.mark), point) }))
      .filter((item) => item.gap <= this.reach);
    const spots = near.filter((item) => item.record.mark.length === 1);
    return least(spots.length ? spots : near, (item) => item.gap);
  }

  // A node that another sheet places is here only as a pipe's end.
  jointAt(point) {
    const ends = this.here("pipes").flatMap((pipe) => [[pipe.from, pipe.mark[0]], [pipe.to, pipe.mark.at(-1)]]);
    const joints = [...ends, ...this.here("nodes").map((node) => [node.id, node.mark[0]])];
    const near = joints.map(([id, at]) => ({ id, at: at.map(Number) })).filter(({ at }) => distance(at, point) <= this.reach);
    return least(near, ({ at }) => distance(at, point));
  }

  snapped(point) {
    return (this.jointAt(point) ?? this.itemAt(point, ["pipes"]))?.at;
  }

  // The node at a point: one that is there, a tee in the pipe that is there, or a new one.
  join(point, prefix = "N") {
    const joint = this.jointAt(point);
    if (joint) return joint;
    const on = this.itemAt(point, ["pipes"]);
    const at = on?.at ?? point;
    const { id } = this.add("nodes", prefix, {}, [at]);
    if (on) this.divide(on, id);
    return { id, at };
  }

  divide({ record: pipe, at, index }, node) {
    for (const name of WHOLE_PIPE) delete pipe[name];
    const line = pointsOf(pipe.mark);
    const apart = (points) => points.filter((point) => distance(point, at) > 0);
    const values = { ...pipe, from: node };
    delete values.id;
    const rest = this.add("pipes", "TP", values, [at, ...apart(line.slice(index + 1))]);
    Object.assign(pipe, { to: node, mark: [...apart(line.slice(0, index + 1)), at] });
    for (const valve of this.here("valves").filter((each) => each.pipe === pipe.id)) {
      const gap = ({ mark }) => nearestOn(mark, pointsOf(valve.mark)[0]).gap;
      valve.pipe = least([rest, pipe], gap).id;
    }
  }

  addPipe(points) {
    const [from, to] = [this.join(points[0]), this.join(points.at(-1))];
    if (from.id === to.id) throw new RangeError("A pipe must end somewhere other than its start.");
    return this.add("pipes", "TP", { from: from.id, to: to.id }, [from.at, ...points.slice(1, -1), to.at]);
  }

  addRegulator(point) {
    const { id: inlet, at } = this.join(point);
    const { id: outlet } = this.add("nodes", "N", {}, [at]);
    for (const pipe of this.all("pipes")) if (pipe.from === inlet) pipe.from = outlet;
    return this.add("stations", "REG", { inlet, outlet }, [at]);
  }

  // Whatever is joined at a point moves with it.
  move({ schedule, record }, from, to) {
    const isOutline = ["pavements", "buildings", "utilities"].includes(schedule);
    const joined = ["pipes", "nodes", "systems", "valves", "stations", "appliances"].flatMap((name) => this.here(name));
    for (const each of isOutline ? [record] : joined) {
      each.mark = pointsOf(each.mark).map((point) => (distance(point, from) === 0 ? to : point));
    }
  }

  *references(node) {
    for (const [schedule, names] of Object.entries(NODE_FIELDS)) {
      for (const record of this.all(schedule)) {
        for (const name of names) if (record[name] === node) yield { schedule, record, name };
      }
    }
  }

  // Giving a node the name of another joins the two, as from sheet to sheet.
  rename({ schedule, record }, id) {
    const other = this.find(schedule, id);
    if (!id || (other && schedule !== "nodes")) throw new RangeError("Give it a name that no other has.");
    if (schedule === "nodes") for (const each of [...this.references(record.id)]) each.record[each.name] = id;
    if (schedule === "pipes") for (const valve of this.all("valves")) if (valve.pipe === record.id) valve.pipe = id;
    if (other) this.drop(schedule, record);
    else record.id = id;
  }

  // An emptied schedule goes, since an empty one would state that there are none.
  drop(schedule, record) {
    this.trace[schedule] = this.all(schedule).filter((each) => each !== record);
    if (!this.trace[schedule].length) delete this.trace[schedule];
  }

  remove({ schedule, record }) {
    this.drop(schedule, record);
    if (schedule === "nodes") {
      for (const each of [...this.references(record.id)]) {
        if (each.schedule === "buildings") delete each.record.node;
        else this.remove(each);
      }
    } else if (schedule === "stations") {
      const outlet = this.find("nodes", record.outlet);
      if (outlet) this.rename({ schedule: "nodes", record: outlet }, record.inlet);
    } else if (schedule === "pipes") {
      for (const valve of this.all("valves")) if (valve.pipe === record.id) this.drop("valves", valve);
      for (const id of [record.from, record.to]) {
        if (this.references(id).next().done) this.drop("nodes", this.find("nodes", id));
      }
    }
  }
}
