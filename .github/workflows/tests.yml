# Untried: this workflow has not yet run on GitHub, nor have the tests on a real Windows machine.
name: Test a pull request

on:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: .ci/run

  # The README's steps for Windows, word for word.
  windows:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: python -m venv .venv
      - run: .venv\Scripts\python -m pip install -c constraints.txt -e ".[dev]"
      - run: .venv\Scripts\python -m pytest
