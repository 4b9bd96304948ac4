"""Where a design says one thing in two ways.

If one of the two is plainly the less favourable, as the longer of two lengths is, the model is
corrected to it. Otherwise the design has two accounts, and each is reviewed.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from checker.contradictions import appliances, figures, gas, labels, pipes, rooms, status
from checker.contradictions.evidence import Alternative
from checker.engine.vocabulary import IMPLIED
from checker.model import Element, Model
from checker.model.methods import Methods
from checker.model.plan.site_sheets import place_marks
from checker.model.standards import name_twins
from checker.submittal.records import Record, Submittal


def model_of(
    submittal: Submittal, methods: Methods | None = None, is_other_account: bool = False
) -> Model:
    """A submittal as it is judged, and sized by these methods or else by the usual ones."""
    model = Model(submittal, is_other_account, methods)
    model.analysis(place_marks)
    name_twins(model)
    labels.correct_systems(model)
    status.correct(model)
    figures.correct(model)
    gas.correct(model)
    pipes.correct(model)
    rooms.correct(model)
    labels.correct_by_the_gas_path(model)
    if not is_other_account:
        for element, name, implied, _ in alternatives(model):
            if element[IMPLIED + name] is None:
                element.contradict(name, element[name], implied)
    return model


def alternatives(model: Model) -> list[Alternative]:
    return model.analysis(_find)


def _find(model: Model) -> list[Alternative]:
    topics = (gas, pipes, rooms, appliances, labels, status)
    return [found for topic in topics for found in topic.alternatives(model)]


def other_accounts(model: Model) -> Iterator[tuple[Model, list[Alternative]]]:
    """The design with its contradictions settled the other way, and which those are.

    Retiring a pipe hides its other faults, and reviving a valve earns credit, so each of these has
    an account apart from the rest.
    """
    groups: dict[object, list[Alternative]] = defaultdict(list)
    for each in alternatives(model):
        if each.changes is not None:
            groups[each.name == "status" and each.implied].append(each)
    for group in groups.values():
        changed: dict[Element, Record] = {}
        for element, _, _, changes in group:
            changed[element] = changed.get(element, element.record).changed(**changes or {})
        other = model.submittal.with_records(*changed.values())
        yield model_of(other, model.methods, is_other_account=True), group
