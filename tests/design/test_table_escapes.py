"""`gascheck size` does not get round a rule by a size that its table lacks."""

import pytest

from checker.design.choices import Catalogue
from checker.facts import Model
from tests.support.design import Design, rule_book
from tests.support.proposals import proposal_for


def building(wall, load="3000 MBH", size="1"):
    design = Design("building").set("appliances", "A1", input=load)
    return design.set("pipes", "P1", size=size, schedule="?", wall_thickness=wall)


def test_a_thin_wall_is_not_mended_by_leaving_table_1():
    proposal = proposal_for(building("0.133 in"))
    assert (proposal.exit_code, proposal.changes) == (1, [])


@pytest.mark.parametrize(
    ("wall", "size", "largest"),
    [
        ("0.133 in", "1", 1),  # Table 1, threaded: 1-1/4 in needs 0.140 in.
        ("0.203 in", "1", 2.5),
        ("0.05 in", "1", 4),  # Every row fails it, and the table stops at 4 in.
        ("0.133 in", "6", 6),  # The designer's own size.
        ("0.237 in", "1", 24),  # It meets the last row.
    ],
)
def test_the_largest_size_on_offer(wall, size, largest):
    model = Model(building(wall, size=size).load())
    choices = Catalogue(model, rule_book()).choices(model.find("pipes", "P1"))
    assert choices[-1].size.inches == largest


def test_nor_by_falling_through_to_an_easier_case():
    # 49 CFR 192.121(f)(2) asks 0.100 in of 6 in fiberglass, and has no row for 8 in.
    design = Design("site").set("pipes", "M2", material="fiberglass", dr="?")
    model = Model(design.set("pipes", "M2", wall_thickness="0.08 in").load())
    book = rule_book().only(["plastic-wall"])
    assert Catalogue(model, book).choices(model.find("pipes", "M2"))[-1].size.inches < 6
