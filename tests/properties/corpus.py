"""The designs that properties are tried on: those of the features, and the samples.

The features put a design at each limit of each rule, which is where a property would break. An
ordinary run takes a seeded handful for each rule; GASCHECK_THOROUGH=1 takes every one.
"""

import copy
import json
import os
import random
from collections import defaultdict
from functools import cache

from checker.engine.evaluate import NO_SUCH_VALUE
from checker.review.run import Options, review
from checker.submittal.loader import load_submittal
from checker.submittal.writing.spelling import as_one_file
from tests.support.design import SAMPLES, Design, catalogue, rule_book
from tests.support.gherkin_files import all_scenarios
from tests.support.steps import Scenario

THOROUGH = bool(os.environ.get("GASCHECK_THOROUGH"))
SAMPLE_NAMES = sorted(path.relative_to(SAMPLES).as_posix() for path in SAMPLES.glob("*/*.yaml"))
SAMPLE_NAMES.remove("site-drawing/answers.yaml")


def some(items, count, seed):
    items = list(items)
    return items if THOROUGH or len(items) <= count else random.Random(seed).sample(items, count)


@cache
def _claims():
    claims = defaultdict(list)
    for steps in all_scenarios():
        scenario = Scenario()
        for step in steps:
            if step.keyword == "given":
                step.function(scenario, **step.arguments)
            elif "rule" in step.arguments:
                result = step.arguments.get("result", "nothing")
                if scenario.options:  # As shipped, the rule gives something else.
                    result = "set by the office"
                claims[step.arguments["rule"]].append((result, json.dumps(scenario.design.data)))
    return claims


def designs_of(rule_id, *results, count=2):
    """The designs in which the features expect one of these results of a rule, or any result."""
    texts = (text for result, text in _claims()[rule_id] if result in results or not results)
    for text in some(dict.fromkeys(texts), count, rule_id):
        yield plain(Design(**json.loads(text)).load())


def sample(name):
    return plain(load_submittal(SAMPLES / name))


def plain(submittal):
    """One document, in which each record states its own values and each has one spelling."""
    data = json.loads(as_one_file(submittal, as_json=True))
    for schedule, defaults in data.pop("defaults", {}).items():
        if schedule in data:
            data[schedule] = [copy.deepcopy(defaults) | record for record in data[schedule]]
    return data


@cache
def _book_of_pack(pack_id):
    is_optional = any(pack.id == pack_id and pack.is_optional for pack in catalogue().packs)
    return Options(criteria=(pack_id,)).rule_book() if is_optional else rule_book()


def book_with(rule_id):
    """What a reviewer runs to have this rule: its pack and what that borrows, or the default."""
    return _book_of_pack(catalogue().rules[rule_id].pack)


def findings(data, *rule_ids, book=None):
    """Every finding, passes included, by rule, schedule and element."""
    book = book or (catalogue().only(rule_ids) if rule_ids else catalogue())
    report = review(Design(**data).load(), book, Options(include_passes=True))
    assert not [f.id for f in report.findings if f.detail and NO_SUCH_VALUE in f.message]
    return {(f.rule.id, f.schedule, f.element): f for f in report.findings}
