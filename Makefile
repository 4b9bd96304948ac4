PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: docs setup serve demo test test-lowest mutate fuzz lint bench

setup: $(READY)

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e ".[dev]"
	touch $@

serve: $(READY)
	$(BIN)/gascheck serve

# The sample is flawed on purpose, so its verdict must not fail the target.
demo: $(READY)
	@mkdir -p out
	$(BIN)/gascheck check sample_projects/contractor-workbook/gas-schedules.xlsx --fail-on never -o out/demo.pdf > out/demo.txt
	@sed '/^Information needed/,$$d' out/demo.txt
	@echo "The sizing table and the open questions are in out/demo.pdf. Next: make serve"

# Many tests start the program afresh, which without bytecode takes three times as long.
test: $(READY)
	$(BIN)/python -m compileall -q checker
	$(BIN)/python -m pytest -n auto --dist worksteal

# The tests again, on the lowest version of each library that pyproject.toml declares.
test-lowest:
	$(PYTHON) -m venv --clear build/lowest
	build/lowest/bin/python .ci/lowest_pins.py > build/lowest/pins.txt
	build/lowest/bin/python -m pip install --quiet --disable-pip-version-check --prefer-binary -c build/lowest/pins.txt -e ".[dev]"
	build/lowest/bin/python -m pytest -n auto --dist worksteal

mutate: $(READY)
	$(BIN)/python -m tests.mutation

build/atheris/atheris: | $(READY)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --target build/atheris atheris==3.0.0

fuzz: $(READY) build/atheris/atheris
	PYTHONPATH=build/atheris $(BIN)/python -m tests.fuzz $(FUZZ)

node_modules/.ready: package.json
	npm install --silent --no-package-lock --no-audit --no-fund --ignore-scripts
	touch $@

lint: $(READY) node_modules/.ready
	node_modules/.bin/eslint checker
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: $(READY)
	$(BIN)/python -m docs.generate

bench: $(READY)
	$(BIN)/python -m benchmarks
