"""The working in the browser, for the manual's example with pipe D too small."""

import html
import re

from tests.support.design import SAMPLES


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
