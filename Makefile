# Each target runs one Python command, which works as it stands where there is no make.
PYTHON ?= python3
PY := .venv/bin/python
NAME ?= bnk0801
export NO_MKDOCS_2_WARNING := 1

.PHONY: serve site test quick lint bench notebook zensical
.PRECIOUS: .venv/installed-%

serve: .venv/installed-dev
	$(PY) -m mkdocs serve

site: .venv/installed-dev
	$(PY) -m mkdocs build --strict

test: .venv/installed-dev
	$(PY) -m pytest

quick: .venv/installed-dev
	$(PY) -m pytest -m "not slow"

lint: .venv/installed-dev
	$(PY) -m ruff check .
	$(PY) -m ruff format --check .
	$(PY) -m mypy
	.venv/bin/lint-imports --no-cache

bench: .venv/installed-dev .venv/installed-bench
	$(PY) benchmarks/run.py

notebook: .venv/installed-dev .venv/installed-lab
	$(PY) -m thkcalc.handbook notebook $(NAME)

zensical: .venv/installed-dev .venv/installed-zensical
	$(PY) -m thkcalc.handbook zensical

$(PY):
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'Needs Python 3.11 or later: make PYTHON=python3.12')"
	$(PYTHON) -m venv .venv

.venv/installed-%: pyproject.toml constraints.txt | $(PY)
	$(PY) -m pip install --quiet -c constraints.txt -e ".[$*]"
	touch $@
