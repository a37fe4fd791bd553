PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check

.PHONY: run test check train bench clean

run: $(VENV)/installed
	@$(BIN)/beltbot run

test: $(VENV)/installed-for-tests
	$(BIN)/pytest -n auto

check: $(VENV)/installed-for-tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Its own environment, since pint loads numpy wherever it finds it.
train: $(VENV)/training/installed
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(VENV)/training/bin/python -m tests.training.train $(MISSES)

bench: $(VENV)/installed-for-bench
	$(BIN)/python -m tests.bench.run

clean:
	rm -rf $(VENV)

$(VENV)/installed: pyproject.toml deploy/requirements.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "beltbot needs Python 3.11 or later: try make PYTHON=python3.11")'
	@echo "Setting up $(VENV) ..."
	@$(PYTHON) -m venv $(VENV)
	@$(PIP) -r deploy/requirements.txt -e . </dev/null
	@touch $@

$(VENV)/installed-for-tests: $(VENV)/installed tests/requirements.txt
	@$(PIP) -r tests/requirements.txt </dev/null
	@touch $@

$(VENV)/training/installed: deploy/requirements.txt tests/training/requirements.txt
	@$(PYTHON) -m venv $(VENV)/training
	@$(VENV)/training/bin/python -m pip install --quiet --disable-pip-version-check $(addprefix -r ,$^) </dev/null
	@touch $@

$(VENV)/installed-for-bench: $(VENV)/installed-for-tests tests/bench/requirements.txt
	@$(PIP) -r tests/bench/requirements.txt </dev/null
	@touch $@
