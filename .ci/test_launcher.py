"""The launcher, as a user calls it."""

import shutil
from pathlib import Path

import nbformat
import pytest
from playwright.sync_api import Browser

import site_check
from project import ROOT
from user import call, succeed, write_notebook

LAUNCHER = ROOT / "walkthrough"


def test_a_notebook_from_anywhere_becomes_one_page(browser: Browser, tmp_path: Path) -> None:
    folder = tmp_path / "my études"
    path = write_notebook(
        folder / "own work.ipynb",
        r"# Mine" "\n" r"Let $\theta(x) \le 0$.",
        "%load setup.jsh",
        'System.out.println("θ <b> " + Files.readString(Path.of("beside.txt")));',
        'Figure.of("Root").curve("", Math::sqrt, 0, 1)',
    )
    (folder / "beside.txt").write_text("found", encoding="utf-8")
    before = path.read_bytes()

    succeed(LAUNCHER, "render", path.relative_to(tmp_path), cwd=tmp_path, LC_ALL="C")

    assert path.read_bytes() == before
    page = Path(shutil.move(path.with_suffix(".html"), tmp_path))
    assert site_check.faults(browser, tmp_path) == []
    html = page.read_text(encoding="utf-8")
    assert "θ &lt;b&gt; found" in html
    assert "<math>" in html
    assert "<img" in html


def test_refreshed_outputs_hold_no_time_or_path(tmp_path: Path) -> None:
    code = f'System.out.print("{ROOT}/target/x.csv");'
    path = write_notebook(tmp_path / "mine.ipynb", "# Mine", code)
    succeed(LAUNCHER, "refresh", path, cwd=tmp_path)
    cell = nbformat.read(path, as_version=4).cells[1]
    assert cell.outputs[0].text == "target/x.csv"
    assert cell.metadata == {}


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ('throw new IllegalStateException("no" + " good");', "no good"),
        ("int broken = missing;", "cannot find symbol"),
        ("Runtime.getRuntime().halt(1);", "the kernel stopped"),
    ],
)
def test_a_failing_cell_fails_and_loses_nothing(code: str, message: str, tmp_path: Path) -> None:
    path = write_notebook(tmp_path / "bad.ipynb", "# Bad", code)
    before = path.read_bytes()
    status, output = call(LAUNCHER, "refresh", path, cwd=tmp_path)
    assert status != 0
    assert "cell 2 of bad.ipynb" in output
    assert message in output
    assert path.read_bytes() == before


def test_a_failing_notebook_stops_the_one_that_runs_beside_it(tmp_path: Path) -> None:
    bad = write_notebook(tmp_path / "bad.ipynb", "# Bad", "int broken = missing;")
    endless = write_notebook(tmp_path / "endless.ipynb", "# Endless", "Thread.sleep(9_000_000);")
    status, output = call(LAUNCHER, "refresh", bad, endless, cwd=tmp_path)
    assert status != 0
    assert "cell 2 of bad.ipynb" in output


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is not a Jupyter notebook"),
        ("[1]", "is not a Jupyter notebook"),
        ('{"nbformat": 4}', "is not a Jupyter notebook"),
        ('{"nbformat": 99}', "is not a Jupyter notebook"),
    ],
)
def test_a_damaged_notebook_is_refused(content: str, message: str, tmp_path: Path) -> None:
    (tmp_path / "odd.ipynb").write_text(content, encoding="utf-8")
    status, output = call(LAUNCHER, "render", "odd.ipynb", cwd=tmp_path)
    assert status != 0
    assert message in output
    assert "Traceback" not in output


def maven(version: str, java: str) -> str:
    return f'echo "Apache Maven {version}"; echo "Java version: {java}, runtime: $PRETEND_JDK"'


@pytest.mark.parametrize(
    ("tools", "message"),
    [
        ({}, "no mvn is on PATH"),
        ({"mvn": "exit 1"}, "Maven found no Java"),
        ({"mvn": maven("3.5.4", "17.0.1")}, "Maven 3.6.3 or newer"),
        ({"mvn": maven("3.9.9", "11.0.2")}, "JDK 17 or newer"),
        ({"mvn": maven("3.9.9", "21")}, "has no javac"),
        ({"mvn": maven("3.9.9", "21"), "javac": ""}, "Python 3.11 or newer"),
    ],
)
def test_a_missing_prerequisite_is_named(
    tools: dict[str, str], message: str, tmp_path: Path
) -> None:
    folder = tmp_path / "bin"
    folder.mkdir()
    for name in ("bash", "cat", "dirname", "readlink", "sed"):
        (folder / name).symlink_to(str(shutil.which(name)))
    for name, script in tools.items():
        (folder / name).write_text(f"#!/bin/sh\n{script}\n", encoding="utf-8")
        (folder / name).chmod(0o755)
    launcher = shutil.copy(LAUNCHER, tmp_path)
    status, output = call(launcher, cwd=tmp_path, PATH=str(folder), PRETEND_JDK=str(tmp_path))
    assert status != 0
    assert message in output
