"""The library away from this checkout. Run `mvn install` first."""

import os
import shutil
import sys
import zipfile
from pathlib import Path

import nbformat
import pytest

from project import JAR, NOTEBOOKS, ROOT
from user import succeed, write_notebook

CONSUMER = ROOT / ".ci" / "consumer"
EXAMPLE = (CONSUMER / "src" / "main" / "java" / "Example.java").read_text(encoding="utf-8")
JUPYTER = (sys.executable, "-m", "nbconvert", "--execute", "--ExecutePreprocessor.kernel_name=java")


def assert_front_was_drawn(folder: Path) -> None:
    assert (folder / "front.png").read_bytes().startswith(b"\x89PNG")
    assert b"<svg" in (folder / "front.svg").read_bytes()
    assert (folder / "front.pdf").read_bytes().startswith(b"%PDF")


def test_another_project_draws_a_front_with_nothing_forced_on_it(tmp_path: Path) -> None:
    project = shutil.copytree(CONSUMER, tmp_path / "consumer")
    list_jars = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"
    succeed("mvn", "-B", "compile", list_jars, "-Dmdep.outputFile=jars", cwd=project)
    jars = (project / "jars").read_text(encoding="utf-8")
    java = ("java", "-Djava.awt.headless=true", "-verbose:class")
    output = succeed(*java, "-cp", f"target/classes{os.pathsep}{jars}", "Example", cwd=project)

    assert "\n20 points\n" in output
    assert_front_was_drawn(project)
    assert "org.mcondg.front.Front " in output
    assert "org.mcondg.notebook" not in output
    for jar in jars.split(os.pathsep):
        with zipfile.ZipFile(jar) as contents:
            names = "\n".join(contents.namelist())
        assert "services/org.slf4j.spi.SLF4JServiceProvider" not in names, jar
        assert "org/slf4j/impl/StaticLoggerBinder" not in names, jar
        assert "jupyter" not in names, jar


@pytest.mark.parametrize(
    ("kind", "suffix", "has_internals"), [("sources", "java", True), ("javadoc", "html", False)]
)
def test_sources_and_javadoc_are_built(kind: str, suffix: str, has_internals: bool) -> None:
    (jar,) = JAR.parent.glob(f"mcondg-*-{kind}.jar")
    with zipfile.ZipFile(jar) as contents:
        names = contents.namelist()
    assert f"org/mcondg/solver/Solver.{suffix}" in names
    assert any("org/mcondg/internal" in name for name in names) == has_internals


def test_the_full_jar_works_alone_in_jshell(tmp_path: Path) -> None:
    shutil.copy(JAR, tmp_path)
    (tmp_path / "one.csv").write_text("größe\n7\n", encoding="utf-8")
    shutil.copy(ROOT / "src" / "test" / "resources" / "tire.xlsx", tmp_path)
    script = """
        Example.main(null);
        System.out.println("n = " + org.mcondg.catalog.Problems.named("PBLHTS").variables().size());
        var csv = java.nio.file.Path.of("one.csv").toFile();
        System.out.println("sum = " + tech.tablesaw.api.Table.read().csv(csv).intColumn(0).sum());
        var runs = org.mcondg.problem.Measurements.read(java.nio.file.Path.of("tire.xlsx"));
        var fit = runs.factors("silica").maximize("abrasion").fit();
        System.out.println("runs = " + fit.surface("abrasion").observed().length);
        /exit
    """
    (tmp_path / "use.jsh").write_text(EXAMPLE + script, encoding="utf-8")
    options = ("-R-Djava.awt.headless=true", f"-J-Djava.util.prefs.userRoot={tmp_path}")
    output = succeed("jshell", *options, "--class-path", JAR.name, "use.jsh", cwd=tmp_path)
    assert "20 points\nn = 9\nsum = 7.0\nruns = 20\n" in output
    assert "SLF4J" not in output
    assert_front_was_drawn(tmp_path)


def test_the_full_jar_works_alone_in_a_notebook(tmp_path: Path) -> None:
    shutil.copy(JAR, tmp_path)
    path = write_notebook(
        tmp_path / "alone.ipynb",
        "# Alone",
        f"%classpath {JAR.name}",
        "org.mcondg.notebook.Notebook.setUp();",
        'org.mcondg.catalog.Problems.named("PBLHTS")',
        'org.mcondg.report.Figure.of("Root").curve("", Math::sqrt, 0, 1)',
    )
    succeed(*JUPYTER, "--inplace", path, cwd=tmp_path)
    table, chart = nbformat.read(path, as_version=4).cells[-2:]
    assert "<table" in table.outputs[0].data["text/html"]
    assert "image/png" in chart.outputs[0].data


def test_a_notebook_opened_before_the_build_says_what_to_run(tmp_path: Path) -> None:
    path = write_notebook(tmp_path / "notebooks" / "early.ipynb", "# Early", "%load setup.jsh")
    shutil.copy(NOTEBOOKS / "setup.jsh", path.parent)
    succeed(*JUPYTER, "--allow-errors", "--inplace", path, cwd=tmp_path)
    (error,) = nbformat.read(path, as_version=4).cells[-1].outputs
    assert "mcondg is not built yet. Run ./walkthrough" in error.traceback[0]
