"""Sizing building piping. On a branch, neither demand nor length depends on any size."""

from __future__ import annotations

from checker.contradictions import model_of
from checker.core.units import UnitSystem, format_quantity
from checker.core.unknown import known
from checker.design.choices import Choice, Offers, Sizing
from checker.gas_path.building.ratings import carries, trial_sizes
from checker.gas_path.building.sizing import sized_by
from checker.model import Model, Pipe
from checker.model.pipe_dimensions import altered

_MOST_ROUNDS = 40


def size_buildings(model: Model, offers: Offers, units: UnitSystem) -> Sizing:
    """In a loop, sizes move the flows. So it starts from one size throughout, takes the smallest
    sizes that carry those flows, and then enlarges what the new flows overload, until none is.
    """
    offers = {pipe: choices for pipe, choices in offers.items() if choices}
    looped = [pipe for pipe in offers if pipe["system"]["looped"] is True]
    sizing = Sizing({pipe: offers[pipe][-1] for pipe in looped}, [])
    for number in range(_MOST_ROUNDS if looped else 1):
        records = [pipe.record.changed(**sizing.chosen[pipe].changes) for pipe in looped]
        trial = model_of(model.submittal.with_records(*records), model.methods) if looped else model
        before, sizing = sizing, Sizing(dict(sizing.chosen), [])
        for pipe, choices in offers.items():
            least = before.chosen[pipe].size if number and pipe in looped else 0
            _size(
                pipe,
                trial.elements["pipes"][pipe.id],
                [c for c in choices if c.size >= least],
                sizing,
                units,
            )
        if number and sizing.chosen == before.chosen:
            break
    return sizing


def _size(pipe: Pipe, now: Pipe, choices: list[Choice], sizing: Sizing, units: UnitSystem) -> None:
    rows = (known(sized_by(now, method)) for method in now.model.methods)
    measured = (row for row in rows if row and known(row.length) is not None)
    asked = [(s, row.demand) for row in measured if (s := known(row.service))]
    if not asked or len(asked) < len(now.model.methods):
        return
    service, on_offer = asked[0][0], [trial_sizes(pipe, each) for each, _ in asked]
    too_small: Choice | None = None
    for choice in (c for c in choices if all(c.size in sizes for sizes in on_offer)):
        trial = altered(pipe, choice.changes)
        answers = [known(carries(trial, each, demand)) for each, demand in asked]
        is_enough = False if False in answers else all(answers) or None
        too_small = choice if is_enough is False else None
        if is_enough is True:
            sizing.chosen[pipe] = choice
            break
    if too_small:
        drop = format_quantity(service.drop_psi, "inWC" if service.drop_psi < 0.5 else "psi", units)
        sizing.limits.append(
            f"Even at {too_small.size.for_reader()}, {pipe.id} cannot carry its demand within "
            f"the allowable drop of {drop}."
        )
