"""A proposal that leaves a service larger than its main says why."""

import pytest

from checker.design.large_services import services_over_mains
from checker.facts import model_of
from tests.support.design import Design


@pytest.mark.parametrize(
    ("service", "changed", "told"), [("2", "M", 1), ("2", "S", 1), ("2", "X", 0), ("1", "M", 0)]
)
def test_a_service_over_its_main_is_explained_if_either_changed(service, changed, told):
    pipes = [
        {"id": "M", "from": "a", "to": "b", "role": "main", "size": "1"},
        {"id": "S", "from": "b", "to": "c", "role": "service", "size": service},
    ]
    notes = list(services_over_mains(model_of(Design(pipes=pipes).load()), {changed}))
    assert ["Service S (2 in) is larger than main M (1 in)" in n for n in notes] == [True] * told
