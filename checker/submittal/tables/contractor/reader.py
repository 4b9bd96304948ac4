"""A contractor's grids as a part of a submittal."""

from __future__ import annotations

from collections.abc import Sequence

from checker.core.errors import quoted
from checker.submittal.parts import Part, Problems
from checker.submittal.tables.cells import filled
from checker.submittal.tables.contractor import appliances, pipes, site
from checker.submittal.tables.contractor.basis import Basis
from checker.submittal.tables.contractor.columns import LOADS
from checker.submittal.tables.contractor.draft import Draft
from checker.submittal.tables.contractor.layout import Grid, Table, layout_of
from checker.submittal.tables.contractor.network import Network, station_feet
from checker.submittal.tables.contractor.statements import statements
from checker.submittal.vocabulary import Vocabulary, says

SYSTEM, BUILDING = "Gas", "Building"
_GATHERERS = {"pipes": pipes.gather_pipes, "appliances": appliances.gather_appliances}


class Reader:
    """Finds the tables and notes of some grids. `read` then adds them to the part."""

    def __init__(
        self, part: Part, grids: Sequence[Grid], problems: Problems, vocabulary: Vocabulary
    ) -> None:
        self.layouts = [layout_of(grid, vocabulary) for grid in grids]
        self.tables = [table for layout in self.layouts for table in layout.tables]
        self.basis = Basis([s for each in self.layouts for s in statements(each)], vocabulary)
        self.draft = Draft(part, problems, vocabulary)
        self.draft.heating_value = self.basis.value("gas.heating_value")
        self.draft.longest_run = self.basis.value("systems.stated_longest_run")

    @property
    def repeats_run(self) -> bool:
        return any(pipes.repeats_run(self.draft, table) for table in self.tables)

    def read(self) -> None:
        draft = self.draft
        draft.part.layouts = self.layouts
        for table in self.tables:
            _GATHERERS.get(table.schedule, site.gather_site)(draft, table)
            self._warn_of_unread(table)
        network = Network(draft, draft.items.get("pipes", []))
        is_site = self._is_site(network)
        pipes.read_lengths(draft, network, is_site)
        if is_site:
            site.place_buildings(draft, network)
        else:
            appliances.place_appliances(draft, network)
        site.place_valves(draft, network)
        appliances.read_rooms(draft)
        if network.pipes:
            self._imply_system(network, is_site)
        self.basis.read_into(draft, is_site)
        draft.finish()

    def _is_site(self, network: Network) -> bool:
        if "appliances" in self.draft.items:
            return False
        return "buildings" in self.draft.items or any(
            station_feet(node) is not None or says(node, ("bldg", "tie in"))
            for node in network.nodes.values()
        )

    def _imply_system(self, network: Network, is_site: bool) -> None:
        draft, first = self.draft, network.pipes[0]
        draft.imply("systems", SYSTEM, first)
        text = "Pipes that feed " + ("buildings" if is_site else "appliances")
        place = first.cells[0].location
        if is_site or "appliances" in draft.items or first.table.has(*LOADS):
            draft.read("systems.kind", "distribution" if is_site else "building", text, place)
        if network.supply and not any(mark in network.supply for mark in ",;\n"):
            feeder = next(iter(network.far))
            cell = feeder.first("from", "upstream") or feeder.cells[0]
            draft.read("systems.supply", network.supply, cell.text, cell.location)
        if not is_site and "appliances" in draft.items and "buildings" not in draft.items:
            draft.imply("buildings", BUILDING, first)
            draft.read("systems.building", BUILDING, text, place)
            if any(block.section == "rooms" for block in draft.part.implied):
                draft.read("rooms.building", BUILDING, text, place)

    def _warn_of_unread(self, table: Table) -> None:
        unread = {i: c for i, c in table.columns.items() if c.heading and not c.meaning}
        if unread:
            names = ", ".join(quoted(column.heading) for column in unread.values())
            hint = "If one matters, give its meaning in a vocabulary.yaml."
            place = table.grid.locate(table.line, min(unread))
            self.draft.warn(f"These columns were not read: {names}.", place, hint)
        for line, cells in table.skipped:
            at, text = next((i, c) for i, c in filled(cells).items() if i in table.columns)
            message = f"The row {quoted(str(text))} is no record, and was ignored."
            self.draft.warn(message, table.grid.locate(line, at))
