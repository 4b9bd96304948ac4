"""Saying why a proposal leaves a service larger than the main that it taps."""

from __future__ import annotations

from collections.abc import Iterator

from checker.core.shell import shell_word
from checker.model import Model


def services_over_mains(model: Model, changed: set[str]) -> Iterator[str]:
    for service in (p for p in model.pipes if p.get("role") == "service" and "size" in p):
        ends = (service[end] for end in ("from", "to") if end in service)
        near = (pipe for node in ends for pipe in model.pipes_at(node))
        mains = [pipe for pipe in near if pipe.get("role") == "main" and "size" in pipe]
        main = max(mains, key=lambda pipe: pipe["size"], default=None)
        if main and main["size"] < service["size"] and changed & {main.id, service.id}:
            size = service["size"]
            yield (
                f"Service {service.id} ({size.for_reader()}) is larger than main {main.id} "
                f"({main['size'].for_reader()}). Sizes are chosen for the least pipe that holds "
                "the pressures, with no regard to which is the main. To keep mains as large, use "
                f"--smallest-main {shell_word(size, 'SIZE')}."
            )
