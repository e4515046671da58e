"""The site that ./walkthrough wrote, and the code that lays it out."""

from pathlib import Path

import nbformat
import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import Browser

import scorecard
import site_check
import website
from notebook import Notebook
from project import JAVADOC, NOTEBOOKS, SITE, WalkthroughError, chapters
from user import new_notebook

PICTURE = "<svg xmlns='http://www.w3.org/2000/svg' width='2000' height='9'/>"


def parse(page: Path) -> BeautifulSoup:
    return BeautifulSoup(page.read_bytes(), "html.parser")


def ran(name: str, prose: str, **shown: dict[str, str]) -> Notebook:
    """A notebook as if run, with one cell for each tag."""
    node = new_notebook(prose)
    for tag, data in shown.items():
        cell = nbformat.v4.new_code_cell("long seed = 42L;", metadata={"tags": [tag]})
        cell.outputs = [nbformat.v4.new_output("display_data", data)]
        node.cells.append(cell)
    return Notebook(NOTEBOOKS / name, node, seconds=1)


def table(*rows: list[str]) -> dict[str, str]:
    html = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in rows)
    return {"text/html": f"<table>{html}</table>"}


def test_the_site_has_no_fault(browser: Browser) -> None:
    assert (SITE / "index.html").is_file()
    assert site_check.faults(browser, SITE) == []


def test_the_front_page_has_its_figures_scorecard_and_seeds() -> None:
    if not chapters():
        pytest.skip("There is no numbered notebook.")
    front = parse(SITE / "index.html")
    assert len(front.select("#paper .headline img")) == 1
    assert len(front.select("#your-problem .headline img")) == 1
    assert front.select("#scorecard .claim")
    assert "none" not in [cell.get_text() for cell in front.select("#provenance td")]


def test_the_javadoc_is_published_and_linked() -> None:
    assert parse(SITE / "index.html").select('#manual a[href="api/index.html"]')
    assert (SITE / "api" / "org" / "mcondg" / "solver" / "Solver.html").is_file()
    assert not (SITE / "api" / "org" / "mcondg" / "internal").exists()


def test_each_notebook_is_listed_for_its_reader(tmp_path: Path) -> None:
    notebooks = [ran(f"{number}-one.ipynb", f"# No. {number}") for number in (5, 6, 12)]
    website.build(notebooks, [], JAVADOC, tmp_path)
    front = parse(tmp_path / "index.html")
    assert [link.get_text() for link in front.select("#paper h3 a")] == ["No. 5"]
    assert [link.get_text() for link in front.select("#your-problem h3 a")] == ["No. 6", "No. 12"]
    assert parse(tmp_path / "12-one.html").select('.masthead a[href$="#your-problem"]')


def test_notebooks_are_ordered_by_number(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    for name in ("10-ten", "2-two", "template", "my-own", "1-one"):
        (tmp_path / f"{name}.ipynb").touch()
    monkeypatch.setattr("project.NOTEBOOKS", tmp_path)
    assert [path.stem for path in chapters()] == ["1-one", "2-two", "10-ten"]


def test_committed_notebooks_are_small_and_have_their_outputs() -> None:
    assert site_check.oversized(NOTEBOOKS) == []
    for path in chapters():
        code = [cell for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]
        counts = [cell.execution_count for cell in code]
        assert counts == list(range(1, len(code) + 1)), f"Run ./walkthrough refresh {path.name}"


def test_wide_and_awkward_content_makes_a_sound_site(browser: Browser, tmp_path: Path) -> None:
    long_sum = " + ".join(f"x_{{{i}}}" for i in range(60))
    first = ran(
        "1-first.ipynb",
        f"# First\n\nIs ${long_sum}$ long? See [more](2-next%20one.ipynb#wide).\n\n$${long_sum}$$",
        parameters={"text/plain": "y" * 500},
        headline={"image/svg+xml": PICTURE, "text/plain": 'A "wide" <line>'},
        claims=table(
            scorecard.COLUMNS, ["a &lt;b&gt;", "holds", "z" * 200], ["c", "does not hold", "d"]
        ),
    )
    wide_table = "\n".join(["|column" * 40, "|-" * 40])
    second = ran("2-next one.ipynb", f"# Second\n\n## Wide\n\n{wide_table}\n\n[pom](../pom.xml)")

    website.build([first, second], [], JAVADOC, tmp_path)

    assert site_check.faults(browser, tmp_path) == []
    front = parse(tmp_path / "index.html")
    assert [cell.get_text() for cell in front.select(".claim td")][:2] == ["a <b>", "yes"]
    assert "1 of 2 claims hold" in front.get_text()
    assert [image["alt"] for image in front.select(".headline img")] == ['A "wide" <line>']
    assert front.select("#provenance td")[1].get_text() == "42"
    turns = parse(tmp_path / "1-first.html").select(".turn a")
    assert [(link["rel"], link["href"]) for link in turns] == [(["next"], "2-next%20one.html")]


@pytest.mark.parametrize(
    "shown",
    [
        {"text/plain": "all"},
        table(["Claim", "True"]),
        table(scorecard.COLUMNS, ["a", "maybe", "b"]),
    ],
)
def test_a_malformed_table_of_claims_is_refused(shown: dict[str, str]) -> None:
    with pytest.raises(WalkthroughError, match="1-odd"):
        scorecard.claims(ran("1-odd.ipynb", "# Odd", claims=shown))
