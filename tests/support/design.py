"""A submittal that a test builds up and reviews."""

import copy
import json
import tempfile
from dataclasses import replace
from functools import cache
from pathlib import Path

import yaml

from checker.core.words import singular
from checker.review.run import Options, review
from checker.submittal.loader import load_submittal
from checker.submittal.schema import schedules

ROOT = Path(__file__).parents[2]
SAMPLES = ROOT / "sample_projects"
SCHEDULE_OF = {singular(name): name for name in schedules()}
UNSTATED = "?"


@cache
def rule_book():
    return Options().rule_book()


@cache
def catalogue():
    """Every shipped rule, those of the optional packs too."""
    return Options().catalogue()


@cache
def _base(name):
    return yaml.load((ROOT / "tests" / "designs" / f"{name}.yaml").read_text(), yaml.BaseLoader)


def only(*rules):
    """The shipped packs, holding just these rules."""
    packs = [replace(p, rules=[r for r in rules if r.pack == p.id]) for p in catalogue().packs]
    return replace(catalogue(), packs=[p for p in packs if p.rules or not p.is_optional])


class Design:
    """Starts from a file in tests/designs, or from nothing."""

    def __init__(self, base=None, **sections):
        self.data = (copy.deepcopy(_base(base)) if base else {}) | sections

    def record(self, schedule, id):
        records = self.data.setdefault(schedule, [])
        if not any(record["id"] == id for record in records):
            records.append({"id": id})
        return next(record for record in records if record["id"] == id)

    def set(self, section, id=None, /, **values):
        """Change or add a record, or a header. A value of "?" takes the field away."""
        target = self.record(section, id) if id else self.data.setdefault(section, {})
        for name, value in values.items():
            if value == UNSTATED:
                target.pop(name, None)
            else:
                target[name] = value
        return self

    def remove(self, schedule, id):
        self.data[schedule].remove(self.record(schedule, id))
        return self

    def write(self, path):
        is_json = path.suffix == ".json"
        path.write_text(
            json.dumps(self.data) if is_json else yaml.safe_dump(self.data, sort_keys=False)
        )
        return path

    def load(self):
        with tempfile.TemporaryDirectory() as folder:
            return load_submittal(self.write(Path(folder) / "design.json"))

    def review(self, *rule_ids, **options):
        """The Report, passes included; of the named rules alone, if any are named."""
        book = only(*(catalogue().rules[id] for id in rule_ids)) if rule_ids else rule_book()
        return review(self.load(), book, Options(include_passes=True, **options))

    def report(self, *rule_ids, **options):
        return self.review(*rule_ids, **options).to_dict()


def sample(name):
    """A sample project that is one file, to change."""
    return Design(**yaml.load((SAMPLES / name / "design.yaml").read_text(), yaml.BaseLoader))


def outcomes(report, rule):
    """Each element's outcome under one rule, from a JSON report."""
    return {f["element"]: f["outcome"] for f in report["findings"] if f["rule"] == rule}
