PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test bank quick lowest lint rules samples benchmark fairness

demo: .venv/installed
	$(BIN)/probbank export demo --to moodle --seed 2027
	$(BIN)/probbank export demo --to moodle-backup --seed 2027
	$(BIN)/probbank export demo --to canvas --seed 2027

test: .venv/installed-dev
	$(BIN)/pytest -n auto --dist loadgroup -m "not bank"

bank: .venv/installed-dev
	$(BIN)/pytest -n auto --dist loadgroup -m bank

quick: .venv/installed-dev
	$(BIN)/pytest -n auto -m "not slow"

# The quick tests, on the lowest version of each dependency that pyproject.toml allows.
lowest: .venv/installed-dev
	$(PYTHON) -m venv .venv/lowest
	$(BIN)/python tests/lowest_versions.py > .venv/lowest/versions.txt
	.venv/lowest/bin/python -m pip install --quiet --constraint .venv/lowest/versions.txt -e ".[test]"
	.venv/lowest/bin/pytest -n auto -m "not slow"

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

rules: .venv/installed-dev
	$(BIN)/python -m tests.variants.bundled_rules

samples: .venv/installed
	$(BIN)/probbank export homework --to moodle --out exports/samples
	$(BIN)/probbank export homework --to moodle-backup --out exports/samples
	$(BIN)/probbank export homework --to canvas --out exports/samples

# The SCORM run-time that the tests play packages in.
.PHONY: scorm-again
scorm-again:
	npm install --prefix . --no-save --no-package-lock --ignore-scripts --no-audit --no-fund scorm-again@3.4.3

.PHONY: gallery
gallery: .venv/installed
	$(BIN)/python -m tests.gallery

benchmark: .venv/installed-bench
	$(BIN)/python tests/benchmarks/exports.py
	$(BIN)/python tests/benchmarks/serve.py
	$(BIN)/python tests/benchmarks/regrade.py

fairness: .venv/installed-dev
	$(BIN)/python -m tests.benchmarks.fairness

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -e .
	touch $@

.venv/installed-%: .venv/installed
	$(BIN)/python -m pip install --quiet -e ".[$*]"
	touch $@
