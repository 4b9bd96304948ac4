"""The working in the browser, for the manual's example with pipe D too small."""

import html
import re

from tests.support.design import SAMPLES, Design


def test_a_finding_and_a_sizing_row_lead_to_their_working(client, tmp_path):
    text = (SAMPLES / "sizing-example/design.yaml").read_text()
    text = text.replace("outlet-D, size: 3/4", "outlet-D, size: 1/2")
    (tmp_path / "design.yaml").write_text(text.replace("id: range", "id: <b>range"))
    page = client.get(f"/reviews/{client.drop(tmp_path / 'design.yaml').id}/findings").text
    links = [html.unescape(link) for link in re.findall(r'href="([^"]*/why\?[^"]*)"', page)]
    assert sum("?pipe=" in link for link in links) == 7
    failed = client.get(next(link for link in links if link.endswith("pipe-size:D"))).text
    assert "Violation: D" in failed
    assert "appliance furnace takes 136 cfh" in failed
    passed = client.get(next(link for link in links if link.endswith("pipe=S2"))).text
    assert "Passed: S2" in passed
    assert "appliance &lt;b&gt;range takes 75 cfh" in passed
    assert client.get(links[-1] + "-gone").status_code == 422


def links_of(page):
    return {
        text: html.unescape(to) for to, text in re.findall(r'<a href="([^"]*)">(.*?)</a>', page)
    }


def test_any_pass_is_reached_from_the_findings_and_can_be_shown_whole(client, tmp_path):
    design = Design("site").set(
        "pipes", "<i>M1", **Design("site").record("pipes", "M1") | {"id": "<i>M1"}
    )
    outline = [*([600 + 10 * n, -50] for n in range(11)), [700, 50], [600, 50]]
    design.remove("pipes", "M1").set("valves", "V2", pipe="<i>M1")
    design.set("buildings", "B1", geometry=outline)
    review = client.drop(design.write(tmp_path / "design.yaml"))
    page = client.get(f"/reviews/{review.id}/findings").text
    page = client.get(links_of(page)["All checks, with the passes"]).text
    address = links_of(page)["No line runs under a building"]
    assert client.get(address).text.count(">Passed<") == 6
    page = client.get(f"{address}&element=m1").text
    assert page.count(">Passed<") == 1
    page = client.get(links_of(page)["&lt;i&gt;M1"]).text
    assert "Passed: &lt;i&gt;M1" in page
    assert "The nearest is building B1: 500 ft" in page
    assert "(700, 50)" not in page
    assert "(700, 50)" in client.get(links_of(page)["Show the whole of it"]).text
    assert client.get(f"{address}-gone").status_code == 422
