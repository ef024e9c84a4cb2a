"""The manual says what the program does."""

import argparse
import re
import runpy
import shlex
import shutil
from contextlib import chdir

import pytest

import shrimpdb
from shrimpdb.cli import main, make_parser
from tests.support import ROOT, rows

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def read(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(name, languages):
    return re.findall(rf"(?ms)^```(?:{languages})\n(.*?)^```", read(name))


def run_block(block, capsys):
    """Run a block's commands. Where it shows output, that is what they must print."""
    lines = block.splitlines()
    for line in lines:
        if line.startswith(("shrimpdb ", "$ shrimpdb ")):
            capsys.readouterr()
            assert main(shlex.split(line.removeprefix("$ "))[1:]) == 0, line
    if block.startswith("$ "):
        assert capsys.readouterr().out.splitlines() == lines[1:]


@pytest.mark.parametrize("page", ["README.md", "docs/recipes.md"])
def test_each_documented_query_gives_rows_on_the_demo(demo, page):
    queries = blocks(page, "sql")
    assert len(queries) >= 5
    for sql in queries:
        assert rows(demo.project, sql), sql


def test_the_readme_shows_real_output(demo, capsys):
    [block] = blocks("README.md", "console")
    with chdir(demo.project.path.parent):
        run_block(block, capsys)


def test_the_tutorial_and_the_python_example_run(tmp_path, capsys):
    shutil.copytree(ROOT / "examples" / "tutorial", tmp_path / "examples" / "tutorial")
    [mapping] = blocks("docs/tutorial.md", "toml")
    assert mapping in read("examples/tutorial/shrimpdb.toml")
    with chdir(tmp_path):
        for block in blocks("docs/tutorial.md", "sh|console"):
            run_block(block, capsys)
        exec(blocks("docs/commands.md", "python")[0])
    assert (tmp_path / "report" / "report.pdf").is_file() and (tmp_path / "strata.xlsx").is_file()


def test_every_command_is_documented_and_is_a_method():
    [commands] = [a for a in make_parser()._actions if isinstance(a, argparse._SubParsersAction)]
    manual = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)
    for name, parser in commands.choices.items():
        assert f"`shrimpdb {name}" in read("docs/commands.md")
        assert hasattr(shrimpdb.open(), name)
        for flag in set(parser._option_string_actions) - {"-h"}:
            assert flag in manual, f"{name} {flag}"


def test_the_generated_pages_are_current(demo):
    pages = runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"](demo.project.path)
    stale = [name for name, text in pages.items() if read(f"docs/{name}") != text]
    assert stale == [], "run `shrimpdb demo`, then `python docs/generate.py shrimp.duckdb`"


def test_links_lead_somewhere():
    broken = [
        (page.name, target)
        for page in PAGES
        for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
        if not (page.parent / target).exists()
    ]
    assert broken == []
