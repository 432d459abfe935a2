"""Runs the examples in the installed PySpark's documentation strings against a Connect server.

    python scripts/pyspark-docstrings.py sc://127.0.0.1:15002 [--only REGEX] [--verbose] [--least 85]

It counts statements (each `>>>`) and whole documentation strings. A statement is left out when the
server or the client refuses it by name, and so is one that fails after that in the same string.
"""

import argparse
import collections
import doctest
import importlib
import os
import re
import sys
import tempfile
import warnings

from pyspark.sql import SparkSession

MODULES = ["dataframe", "column", "group", "window", "readwriter", "catalog", "functions.builtin"]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE | doctest.IGNORE_EXCEPTION_DETAIL
REFUSAL = re.compile(r"\[(SPARKLET_UNSUPPORTED|NOT_IMPLEMENTED|JVM_ATTRIBUTE_NOT_SUPPORTED)\].*")
OUTCOMES = ["passed", "failed", "left out"]


class Runner(doctest.DocTestRunner):
    """Notes an outcome for each statement of one documentation string."""

    def __init__(self):
        super().__init__(optionflags=FLAGS)
        self.outcomes = []
        self.reports = []
        self.refusal = None

    def report_success(self, out, test, example, got):
        self.outcomes.append("passed")

    def report_failure(self, out, test, example, got):
        self.note(example, got)

    def report_unexpected_exception(self, out, test, example, exc_info):
        self.note(example, f"{exc_info[0].__name__}: {exc_info[1]}\n")

    def note(self, example, got):
        self.refusal = self.refusal or REFUSAL.search(got)
        self.outcomes.append("left out" if self.refusal else "failed")
        if not self.refusal:
            self.reports.append(f">>> {example.source}-- expected\n{example.want}-- got\n{got}")


def run(test, address):
    """Each string gets a session of its own, so that one that fails leaves no settings behind."""
    spark = SparkSession.builder.remote(address).getOrCreate()
    test.globs["spark"] = spark
    runner = Runner()
    runner.run(test)
    spark.stop()
    return runner


def documented_examples(name, only):
    module = importlib.import_module(f"pyspark.sql.{name}")
    tests = doctest.DocTestFinder().find(module, globs=dict(module.__dict__))
    return [test for test in tests if test.examples and re.search(only, test.name)]


def row(label, statements, strings):
    counts = [tally[outcome] for tally in (statements, strings) for outcome in OUTCOMES]
    return f"{label:<18}" + "".join(f"{count:>10}" for count in counts)


def share(tally):
    return 100 * tally["passed"] / max(tally["passed"] + tally["failed"], 1)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("address")
    parser.add_argument("--only", default="", help="run only the strings whose name matches")
    parser.add_argument("--verbose", action="store_true", help="print each failure and refusal")
    parser.add_argument("--least", type=float, default=0, help="fail under this share of strings")
    args = parser.parse_args()
    warnings.simplefilter("ignore")

    rows = []
    all_statements, all_strings = collections.Counter(), collections.Counter()
    for name in MODULES:
        statements, strings = collections.Counter(), collections.Counter()
        for test in documented_examples(name, args.only):
            runner = run(test, args.address)
            statements.update(runner.outcomes)
            outcome = "failed" if runner.reports else "left out" if runner.refusal else "passed"
            strings[outcome] += 1
            if args.verbose and outcome != "passed":
                detail = "\n" + "".join(runner.reports) if runner.reports else runner.refusal[0]
                print(f"=== {outcome}: {test.name} {detail}", flush=True)
        rows.append(row(name, statements, strings))
        all_statements += statements
        all_strings += strings

    print(f"{'':<18}{'statements':>30}{'documentation strings':>30}")
    print(f"{'':<18}" + "".join(f"{outcome:>10}" for outcome in OUTCOMES * 2))
    print("\n".join([*rows, row("all", all_statements, all_strings)]))
    print(f"{share(all_statements):.1f}% of statements and {share(all_strings):.1f}% of strings pass")
    return int(share(all_strings) < args.least)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        sys.exit(main())
