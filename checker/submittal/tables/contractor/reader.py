"""A contractor's grids as a part of a submittal."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import cached_property

from checker.submittal.parts import Part, Problems
from checker.submittal.tables.contractor import appliances, links, matrix, pipes, site
from checker.submittal.tables.contractor.basis import Basis
from checker.submittal.tables.contractor.columns import LOADS
from checker.submittal.tables.contractor.draft import Draft
from checker.submittal.tables.contractor.implied import (
    allow_for_fittings,
    imply_heating_value,
    imply_units,
)
from checker.submittal.tables.contractor.layout import layout_of
from checker.submittal.tables.contractor.network import Network
from checker.submittal.tables.contractor.stages import Stages, gather_regulators
from checker.submittal.tables.contractor.statements import statements
from checker.submittal.tables.contractor.taps import divide_mains
from checker.submittal.tables.contractor.tubing import read_tubing
from checker.submittal.tables.contractor.unread import warn_of_unread
from checker.submittal.tables.grid import Grid
from checker.submittal.vocabulary import Vocabulary

SYSTEM, BUILDING = "Gas", "Building"
_GATHERERS = {
    "stations": gather_regulators,
    "pipes": pipes.gather_pipes,
    "appliances": appliances.gather_appliances,
}


class Reader:
    """Finds the tables and notes of some grids. `read` then adds them to the part."""

    def __init__(
        self, part: Part, grids: Sequence[Grid], problems: Problems, vocabulary: Vocabulary
    ) -> None:
        self.layouts = [layout_of(grid, vocabulary) for grid in grids]
        self.tables = [table for layout in self.layouts for table in layout.tables]
        self._part, self._problems, self._vocabulary = part, problems, vocabulary

    @cached_property
    def basis(self) -> Basis:
        """Notes are slow to read, and those of a file with no table are never asked for."""
        return Basis([s for each in self.layouts for s in statements(each)], self._vocabulary)

    @cached_property
    def draft(self) -> Draft:
        draft = Draft(self._part, self._problems, self._vocabulary)
        draft.heating_value = self.basis.value("gas.heating_value")
        draft.longest_run = self.basis.value("systems.stated_longest_run")
        return draft

    @property
    def repeats_run(self) -> bool:
        return any(pipes.repeats_run(self.draft, table) for table in self.tables)

    def read(self, apart: Collection[object] = (), ignored: Collection[object] = ()) -> None:
        """`apart` are the sheets that were read in gascheck's own form."""
        draft = self.draft
        draft.note_listed()
        draft.part.layouts = self.layouts
        imply_units(self.tables, self.basis.said)
        if not self.basis.general.get("gas.heating_value"):
            imply_heating_value(draft)
        links.find_links(self.tables, draft.vocabulary)
        self.tables = [
            t for each in self.tables for t in links.with_takeoffs(each, draft.vocabulary)
        ]
        is_listed = any(table.schedule == "appliances" for table in self.tables)
        for table in self.tables:
            if table.schedule == "pipes" and (heads := matrix.unfold(draft, table)):
                appliances.add_appliances(draft, [] if is_listed else heads)
            _GATHERERS.get(table.schedule, site.gather_site)(draft, table)
        divide_mains(draft)
        site.end_services(draft)
        network = Network(draft, draft.items.get("pipes", []))
        stages = Stages(draft, network)
        if len(stages.all) > 1:
            draft.longest_run = None
        is_site = site.is_site(draft, network, self.basis)
        pipes.read_lengths(draft, network, is_site)
        allow_for_fittings(draft, network, self.basis.said)
        if is_site:
            site.place_buildings(draft, network)
        else:
            appliances.place_appliances(draft, network)
        site.place_valves(draft, network)
        appliances.read_rooms(draft)
        if network.pipes:
            self._imply_system(network, is_site, is_named=bool(stages.all[0].name))
            stages.read_makes()
            read_tubing(draft, self.basis)
            stages.imply(SYSTEM, self.basis, is_site)
        if is_site:
            site.read_pressures(draft, self.basis)
        unread = [(table, i) for table in self.tables for i in warn_of_unread(draft, table)]
        self.basis.read_into(draft, is_site, apart, ignored)
        draft.finish()
        for table, i in unread:  # the layouts are shown to the user as what was read
            table.columns[i] = table.columns[i]._replace(meaning="")

    def _imply_system(self, network: Network, is_site: bool, is_named: bool) -> None:
        draft, first = self.draft, network.pipes[0]
        if not is_named:
            draft.imply("systems", SYSTEM, first)
        text = "Pipes that feed " + ("buildings" if is_site else "appliances")
        place = first.cells[0].location
        if is_site or "appliances" in draft.items or first.table.has(*LOADS):
            draft.read("systems.kind", "distribution" if is_site else "building", text, place)
        if not is_named and network.supply and not any(mark in network.supply for mark in ",;\n"):
            feeder = next(iter(network.far))
            cell = feeder.first("from", "upstream") or feeder.cells[0]
            draft.read("systems.supply", network.supply, cell.text, cell.location, SYSTEM)
        if not is_site and "appliances" in draft.items and "buildings" not in draft.items:
            draft.imply("buildings", BUILDING, first)
            name, *others = draft.listed.get("buildings") or [BUILDING]
            if not others:
                draft.read("systems.building", name, text, place)
            if not others and any(block.section == "rooms" for block in draft.part.implied):
                draft.read("rooms.building", name, text, place)
