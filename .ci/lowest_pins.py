"""Print each declared dependency, pinned at its lower bound."""

import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))[
    "project"
]
print(*(requirement.replace(">=", "==") for requirement in project["dependencies"]), sep="\n")
