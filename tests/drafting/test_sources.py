"""A draft's findings lead back to the plans, and its system is read only where they show one."""

import json
from types import SimpleNamespace

import pytest
import shapely

import checker
from checker.core import limits
from checker.drafting import writer
from tests.support.formats import Written
from tests.support.plans import TEXAS_ORIGIN, Drawing, in_texas, line, write_layer

MAIN, SERVICE = "C-NGAS-MAIN-UGND", "C-NGAS-SERV-UGND"


def site(units=2):
    """The main crosses a building between x = 100 and 140."""
    plan = Drawing(units).line((0, 0), (200, 0), layer=MAIN)
    return plan.line((20, 0), (20, 50), layer=SERVICE).box(100, -10, 140, 30)


@pytest.mark.parametrize(("units", "name"), [(2, "ft"), (6, "m")])
def test_each_format_cites_the_drawing(draft, units, name):
    plan = site(units)
    source = f"plan.dxf, layer {MAIN}, handle {plan.space[0].dxf.handle}"
    out = Written(checker.check(draft(plan).path))
    for format in ("text", "html", "pdf", "csv", "xlsx"):
        assert f"{source}, at (120, 0) {name}; drafted as draft-1.yaml:" in out.words(format), (
            format
        )
    for format in ("json", "sarif", "geojson"):
        assert source in json.dumps(out.parsed(format)), format


def test_a_gis_feature_is_cited_by_its_number(draft, tmp_path):
    rows = [
        (in_texas(line((20, 0), (20, 50))), {"role": "service", "placement": "buried"}),
        (in_texas(line((0, 0), (200, 0))), {"role": "main", "placement": "buried"}),
    ]
    path = write_layer(tmp_path / "site.gpkg", rows, layer="pipes")
    write_layer(path, [(in_texas(shapely.box(100, -10, 140, 30)), {})], layer="buildings")
    (x, y), words = TEXAS_ORIGIN, Written(checker.check(draft(path).path)).words("text")
    assert f"site.gpkg, layer pipes, feature 2, at ({x + 120}, {y}) in EPSG:2276" in words


def test_a_draft_that_is_near_the_limit_drops_its_sources(draft, monkeypatch):
    size = draft(site()).path.stat().st_size
    monkeypatch.setattr(
        writer, "limits", SimpleNamespace(VALUES=limits.VALUES, FILE_BYTES=size - 1)
    )
    made = draft(site())
    assert (len(made["pipes"]), "drafted_from" in made.text) == (3, False)


@pytest.mark.parametrize(
    "plan",
    [
        Drawing().line((0, 0), (200, 0), layer=MAIN),
        site().symbol((60, 0), "C-NGAS-REGU"),
        site().line((200, 0), (300, 0), layer=MAIN, SYSTEM="east"),
    ],
    ids=["no service", "a station", "a named system"],
)
def test_no_system_is_read_from_a_plan_that_leaves_it_open(draft, plan):
    assert "readings" not in draft(plan).data


def test_an_answer_is_not_called_the_draft(draft, tmp_path):
    answers = tmp_path / "replies.yaml"
    answers.write_text(
        "format: 1\nanswers:\n  - {field: pipes.cover, value: 2 in, elements: [M1]}\n"
    )
    plan = Drawing().line((0, 0), (200, 0), layer=MAIN, ID="M1")
    path = draft(plan.line((200, 0), (200, 50), layer=SERVICE)).path
    words = Written(checker.check(path, answers=answers)).words("text")
    assert "; answered at replies.yaml:3" in words
    assert "drafted as replies" not in words


def test_a_utility_with_a_made_up_id_is_given_with_its_kind(draft):
    made = draft(site().line((30, 1), (90, 1), layer="C-WATR-PIPE"))
    (utility,) = made.data["utilities"]
    messages = [f.message for f in checker.check(made.path).findings if utility["id"] in f.message]
    assert any(f"{utility['id']} (water line)" in message for message in messages)
