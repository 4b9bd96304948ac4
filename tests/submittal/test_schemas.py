"""The samples and the shipped packs are what the published schemas describe."""

import pytest
import yaml
from jsonschema import Draft202012Validator

from checker.core import resources
from checker.core.files import InputFile
from checker.core.validation import shape_problems
from checker.core.yaml_reader import read_tree
from tests.support.design import SAMPLES, catalogue

SUBMITTALS = [path for path in sorted(SAMPLES.glob("*/*.yaml")) if b"\ngas:" in path.read_bytes()]
SUBMITTALS.remove(SAMPLES / "site-drawing/answers.yaml")


def short(path):
    return f"{path.parent.name}/{path.name}"


def submittal_errors(data):
    validator = Draft202012Validator(resources.schema("submittal"))
    return [error.message for error in validator.iter_errors(data)]


@pytest.mark.parametrize("path", sorted(resources.SCHEMAS.glob("*.schema.json")), ids=short)
def test_each_schema_is_a_valid_schema(path):
    meta = Draft202012Validator(Draft202012Validator.META_SCHEMA)
    assert list(meta.iter_errors(resources.schema(path.name.partition(".")[0]))) == []


@pytest.mark.parametrize("path", SUBMITTALS, ids=short)
def test_an_editor_finds_no_fault_in_a_sample(path):
    assert submittal_errors(yaml.safe_load(path.read_bytes())) == []


@pytest.mark.parametrize(
    "pipe", [{"id": "P", "lenght": "2 ft"}, {"id": "P", "length": "20"}, {"joint": "welded"}]
)
def test_an_editor_finds_the_usual_slips(pipe):
    assert len(submittal_errors({"pipes": [pipe]})) == 1


@pytest.mark.parametrize("path", sorted(resources.RULES.glob("*/*.yaml")), ids=short)
def test_shipped_rule_files_have_the_shape_that_a_users_must(path):
    file, schema = InputFile(path), resources.schema("pack" if path.stem == "pack" else "rule")
    assert shape_problems(file, read_tree(file), schema) == []


def test_no_shipped_rule_file_is_left_out_of_that_check():
    files = [file.path for pack in catalogue().packs for file in pack.files]
    assert sorted(files) == sorted(resources.RULES.glob("*/*.yaml"))
