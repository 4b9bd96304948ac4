"""A load that is added at a node: the records that state it, and the findings that it bears on."""

from __future__ import annotations

from typing import Any

from checker.core.errors import InputError, Location, Problem, quoted, suggest
from checker.core.unknown import Unknown, known
from checker.design.criteria import refuse_unsized
from checker.engine.findings import Finding
from checker.engine.packs import RuleBook
from checker.facts import Element, Model, model_of
from checker.gas_path import path_of
from checker.gas_path.zone import indoors_upstream
from checker.model import Node
from checker.model.methods import method_of, methods_of
from checker.submittal.records import Converted, Origin, Record, Submittal

_ADDED = "(added load)"
_USUAL_BTU_PER_FT3 = 1000
_MOST_SUGGESTED_FROM = 5000


class Addition:
    """In building piping it is one more appliance. On a site it goes to the building at the node,
    or to a new one.

    A load is in Btu/h if `by_heat`, and otherwise in cfh.
    """

    def __init__(self, submittal: Submittal, name: str, book: RuleBook) -> None:
        self.model = model = model_of(submittal, methods_of(book))
        self._building_packs = {pack.id for pack in book.packs if method_of(pack)}
        self.submittal, self.node = submittal, _find_node(model, name)
        node = self.node
        if _is_dry(node):
            hint = "Check its pipes and valves."
            raise InputError(Problem(f"No gas reaches {quoted(name)}.", node.locate(), hint))
        self.is_indoors = not node["distribution_systems"]
        if self.is_indoors:
            refuse_unsized(model)
        self.heating_value: float | None = known(model.gas["heating_value"])
        is_lpg_piping = self.is_indoors and known(model.gas["kind"]) == "lpg"
        self.by_heat = self.heating_value is not None or is_lpg_piping
        self.about_one_cfh = (self.heating_value or _USUAL_BTU_PER_FT3) if self.by_heat else 1
        zone = path_of(node).building_zone_at(node)
        on_the_way = [s for each in (indoors_upstream(zone) if zone else ()) for s in each.systems]
        self._systems = {s.id for s in on_the_way or node["systems"] if known(s)}
        if self.is_indoors:
            owners = [known(system["building"]) for system in on_the_way]
        else:
            owners = [b for b in model.members("buildings") if b["node"] is node]
        self.building: Element | None = next(filter(None, owners), None)

    def model_with(self, load: float) -> Model:
        return model_of(self.of(load), self.model.methods)

    def of(self, load: float) -> Submittal:
        """The submittal with this load added."""
        schedule = "appliances" if self.is_indoors else "buildings"
        if schedule not in self.submittal.schedules:
            return self.submittal  # one record must not stand for a schedule that is unknown
        records = self._raised_total(load)
        if self.is_indoors or not records:
            field = "input" if self.is_indoors else "connected_load"
            amount = load if self.by_heat else Converted(load)
            values = {"node": self.node.id, field: amount, "status": "new"}
            records.append(Record(schedule, _ADDED, values, Origin(self.submittal.file), 1))
        return self.submittal.with_records(*records)

    def _raised_total(self, load: float) -> list[Record]:
        """The building with more connected load, if it states one: the site goes by that."""
        if self.building is None or not self.building.stated("connected_load"):
            return []
        record = self.building.record
        stated = record.get("connected_load")
        is_flow = type(stated) is Converted or (not stated and not self.by_heat)
        if is_flow != self.by_heat:
            total = stated + load
        elif self.heating_value:
            total = stated + load / self.heating_value
        else:
            return [record.changed(connected_load=None)]  # a heat rate and a flow do not add up
        return [record.changed(connected_load=Converted(total) if is_flow else total)]

    def bears_on(self, finding: Finding) -> bool:
        """The whole site counts, but of building piping only what the gas passes through."""
        subject: Any = finding.subject
        if finding.rule.pack not in self._building_packs:
            return True
        if subject is None:
            return self.is_indoors
        if finding.schedule == "appliances":
            return self.is_indoors and self._may_be_ours(subject)
        if finding.schedule == "stations":
            system = known(subject["downstream"])
        else:
            system = known(subject["system"]) if finding.schedule == "pipes" else subject
        return self.is_indoors if system is None else system.id in self._systems

    def _may_be_ours(self, appliance: Element) -> bool:
        building = known(appliance["building"])
        return building is None or self.building is None or building.id == self.building.id


def _is_dry(node: Node) -> bool:
    """Whether the submittal shows that no gas reaches a node."""
    if node["distribution_systems"]:
        return node["connected"] is False
    is_unsure = any(type(pipe["supplied"]) is Unknown for pipe in node["pipes"])
    return not is_unsure and path_of(node).building_zone_at(node) is None


def _find_node(model: Model, name: str) -> Node:
    """A building or an appliance stands for its node."""
    nodes = model.elements["nodes"]
    if name in nodes:
        return nodes[name]
    owner = model.find("buildings", name) or model.find("appliances", name)
    if owner is None:
        hint = suggest(name, list(nodes)[:_MOST_SUGGESTED_FROM], 12)
        if station := model.find("stations", name):
            inlet, outlet = (known(station[end]) for end in ("inlet", "outlet"))
            ends = (quoted(end.id) if end else "not stated" for end in (inlet, outlet))
            hint = "That is a station: its inlet is {}, and its outlet is {}.".format(*ends)
        place = Location(model.submittal.file.name)
        raise InputError(Problem(f"There is no node {quoted(name)}.", place, hint))
    node: Node | None = known(owner["node"])
    if node is None:
        hint = "Name the node where the load is to be taken."
        raise InputError(Problem(f"{quoted(name)} has no node.", owner.locate(), hint))
    return node
