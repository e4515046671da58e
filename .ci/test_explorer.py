"""The explorer, driven in Chromium from files that the full jar saved."""

import csv
import hashlib
import io
import math
import random
import shutil
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import pytest
from playwright.sync_api import Browser, Locator, Page, expect

from project import JAR, NOTEBOOKS, ROOT, SITE, chapters
from user import succeed

Open = Callable[..., Page]
Column = tuple[str, str, str]  # role, name, unit

MASS, SAG = ("minimize", "mass", "kg"), ("minimize", "sag", "mm")
LIFE = ("maximize", "life", "years")
BEAMS = [[k / 7, 10.0 + k, 100 / (1 + k), 5.0 + k * 7 % 11] for k in range(41)]
HOSTILE = ["</script><b>", "=1+1", '<img src=x onerror="document.title=1">', "{{data}} {a|θ} <!--"]


def save_front(folder: Path, name: str, columns: list[Column], rows: list[list[float]]) -> None:
    """Writes format 1 of docs/formats.md, so that the test knows every number."""

    def table(lines: list[Any]) -> str:
        text = io.StringIO()
        csv.writer(text, quoting=csv.QUOTE_NONNUMERIC, lineterminator="\n").writerows(lines)
        return text.getvalue()

    def checksum(file: str, text: str) -> list[str]:
        return [f"sha256:{file}", hashlib.sha256(text.encode()).hexdigest()]

    files = {
        "columns.csv": table([["role", "name", "unit"], *columns]),
        "points.csv": table([[column[1] for column in columns], *rows]),
    }
    facts = {"key": "value", "format": "mcondg front", "format_version": 1, "problem": name}
    counts = dict.fromkeys(["size", "budget", "seed", "evaluations", "found", "points"], len(rows))
    sums = [checksum(*file) for file in files.items()]
    manifest = table([*facts.items(), *counts.items(), ["columns", len(columns)], *sums])
    files["manifest.csv"] = manifest + table([checksum("manifest.csv", manifest)])
    folder.mkdir()
    for file, text in files.items():
        (folder / file).write_text(text, encoding="utf-8")


def save_fronts(folder: Path) -> list[str]:
    rng = random.Random(1)
    directions = ([abs(rng.gauss(0, 1)) for _ in range(3)] for _ in range(10_000))
    sphere = sorted([v / math.hypot(*d) for v in d] for d in directions)
    many = [("variable", f"x{j}", "") for j in range(10_000)]
    roles = ["variable", "variable", "minimize", "minimize"]
    fronts: dict[str, tuple[list[Column], list[list[float]]]] = {
        "beams": ([("variable", "depth", "m"), MASS, SAG, LIFE], BEAMS),
        "planks": ([("variable", "plies", ""), MASS, SAG, LIFE], [[3, 8, 60, 4], [9, 20, 7, 6]]),
        "single": ([("variable", "depth", "m"), MASS], [[1, 2]]),
        "hostile": ([(role, name, "") for role, name in zip(roles, HOSTILE, strict=True)], BEAMS),
        "large": (
            [*many[:10], MASS, SAG, ("minimize", "cost", "")],
            [[rng.random() for _ in range(10)] + f for f in sphere],
        ),
        "wide": ([*many, MASS, SAG], [[*(j * k for j in range(10_000)), k, -k] for k in range(9)]),
    }
    for name, front in fronts.items():
        save_front(folder / name, HOSTILE[0] if name == "hostile" else name, *front)
    return list(fronts)


@pytest.fixture(scope="module")
def pages(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("explorers")
    program = Path(__file__).with_name("Pages.java")
    shutil.copy(ROOT / "data" / "tire" / "runs.csv", folder)
    succeed("java", "-cp", JAR, program, *save_fronts(folder), cwd=folder)
    return folder


@pytest.fixture
def explore(browser: Browser, pages: Path) -> Iterator[Open]:
    """Opens a page. The test fails on a script error, or on a request for anything but a file."""
    faults: list[str] = []
    with ExitStack() as opened:

        def open_page(name: str | Path, width: int = 1280, scripts: bool = True) -> Page:
            file = name if isinstance(name, Path) else pages / f"{name}.html"
            page = browser.new_page(
                viewport={"width": width, "height": 1000},
                is_mobile=width < 500,
                has_touch=width < 500,
                java_script_enabled=scripts,
                offline=True,
            )
            opened.enter_context(page)
            page.on("pageerror", lambda error: faults.append(str(error)))
            page.on("console", lambda m: faults.append(m.text) if m.type == "error" else None)
            page.on("request", lambda r: None if r.url[:5] == "file:" else faults.append(r.url))
            page.goto(file.as_uri())
            return page

        yield open_page
    assert faults == []


def point(element: Locator, across: float = 0.5, down: float = 0.5) -> tuple[float, float]:
    box = element.bounding_box()
    assert box
    return box["x"] + across * box["width"], box["y"] + down * box["height"]


def drag(page: Page, start: tuple[float, float], end: tuple[float, float]) -> None:
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=3)
    page.mouse.up()
    expect(page.locator("#count")).to_contain_text("within the limits")


def limits(page: Page, label: str) -> list[float]:
    page.evaluate("new Promise(requestAnimationFrame)")
    fields = (page.get_by_label(f"{label} at {end}") for end in ("least", "most"))
    return [float(field.input_value()) for field in fields]


def download(page: Page, button: Locator) -> list[dict[str, str]]:
    with page.expect_download() as started:
        button.click()
    with Path(started.value.path()).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def kept(page: Page, label: str) -> list[float]:
    return [float(row[label]) for row in download(page, page.locator("#download"))]


def test_brushing_an_axis_keeps_the_designs_in_its_range(explore: Open) -> None:
    page = explore("beams")
    axis = page.locator(".grip").first
    drag(page, point(axis, down=0.25), point(axis, down=0.7))
    low, high = limits(page, "mass (kg)")
    assert 18 < low < 22 < 38 < high < 42
    inside = [row[0] for row in BEAMS if low <= row[1] <= high]
    assert kept(page, "depth (m)") == inside
    expect(page.locator("#rows")).to_have_text(f"1–10 of {len(inside)}")
    page.mouse.click(*point(axis))
    expect(page.locator("#count")).to_have_text("41 designs")


def test_a_box_in_the_scatter_limits_both_of_its_objectives(explore: Open) -> None:
    page = explore("beams")
    page.locator("#y").select_option("life (years)")
    drag(page, point(page.locator("#scatter"), 0.3, 0.2), point(page.locator("#scatter"), 0.8, 0.6))
    (a, b), (c, d) = limits(page, "mass (kg)"), limits(page, "life (years)")
    inside = [row[1] for row in BEAMS if a <= row[1] <= b and c <= row[3] <= d]
    assert 0 < len(inside) < 20
    page.get_by_text("Zoom to limits").click()
    assert kept(page, "mass (kg)") == inside


def test_hovering_shows_a_design_in_its_names_and_units(explore: Open) -> None:
    page = explore("beams")
    page.mouse.move(*point(page.locator("#scatter .marked").last))
    for view in (page.get_by_role("tooltip"), page.locator("#design")):
        expect(view).to_be_visible()
        for text in ("Design 41", "best sag", "mass (kg)50", "sag (mm)2.439", "depth (m)5.714"):
            expect(view).to_contain_text(text)


def test_the_table_sorts_and_chosen_designs_are_compared_and_downloaded(explore: Open) -> None:
    page = explore("beams")
    page.get_by_role("button", name="sag (mm)").click()
    expect(page.locator("#table tbody th").first).to_have_text("41")
    page.get_by_label("Compare design 41").check()
    page.get_by_role("button", name="sag (mm)").click()
    page.get_by_label("Compare design 2", exact=True).check()
    expect(page.locator("#compared .best")).to_have_text(["11", "2.439", "12"])
    rows = download(page, page.get_by_text("Download compared"))
    assert [float(row["sag (mm)"]) for row in rows] == [100 / 41, 50]


def test_the_keyboard_alone_can_browse_compare_and_limit(explore: Open) -> None:
    page = explore("beams")

    def tab_to(selector: str) -> None:
        for _ in range(12):
            page.keyboard.press("Tab")
            if page.locator(f"{selector}:focus").count():
                return
        pytest.fail(f"Tab does not reach {selector}")

    tab_to("#scatter")
    for key in ("Home", "ArrowRight", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#compared thead")).to_contain_text("Design 3")
    tab_to("summary")
    page.keyboard.press("Enter")
    tab_to("[aria-label='mass (kg) at most']")
    page.keyboard.type("19.5", delay=40)
    expect(page.locator("#count")).to_have_text("10 of 41 designs within the limits")


def test_a_phone_needs_no_sideways_scrolling_and_a_tap_shows_a_design(explore: Open) -> None:
    for name in ("hostile", "overlay", "beams"):
        page = explore(name, width=320)
        page.locator("summary").tap()
        assert page.evaluate("document.documentElement.scrollWidth") == 320
    page.locator("#scatter").scroll_into_view_if_needed()
    page.touchscreen.tap(*point(page.locator("#scatter .marked").last))
    expect(page.locator("#design h2")).to_have_text("Design 41")


def test_ten_thousand_designs_do_not_stall_the_page(explore: Open) -> None:
    page = explore("large")
    # The thread's own CPU time does not grow with the load on the machine.
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable", {"timeDomain": "threadTicks"})
    axis = page.locator(".grip").first
    drag(page, point(axis, down=0.3), point(axis, down=0.8))
    low, high = limits(page, "mass (kg)")
    page.mouse.move(*point(page.locator("#scatter"), 0.4))
    expect(page.get_by_role("tooltip")).to_be_visible()
    page.get_by_role("button", name="cost").click()
    metrics = {m["name"]: m["value"] for m in session.send("Performance.getMetrics")["metrics"]}
    assert 0 < metrics["TaskDuration"] < 3, "seconds for three redraws, a hover and a sort"
    masses = kept(page, "mass (kg)")
    assert 4000 < len(masses) < 7000
    assert low <= min(masses) < max(masses) <= high


def test_of_ten_thousand_variables_the_widest_are_shown_and_all_downloaded(explore: Open) -> None:
    page = explore("wide")
    expect(page.locator("#axis-names span").last).to_have_text("x9999")
    assert kept(page, "x1") == list(range(9))


def test_hostile_names_stay_text_in_the_page_and_the_csv(explore: Open) -> None:
    page = explore("hostile")
    page.mouse.move(*point(page.locator("#scatter .marked").last))
    expect(page.get_by_role("tooltip").locator("dt")).to_have_text(HOSTILE[2:] + HOSTILE[:2])
    page.get_by_text("Add to comparison").click()
    assert page.title() == page.locator("h1").inner_text() == HOSTILE[0]
    assert page.locator("header b, main b:not(#legend > b), img[onerror]").count() == 0
    header = list(download(page, page.locator("#download"))[0])
    assert header[-4:] == [*HOSTILE[2:], "</script><b>", "'=1+1"]


def test_overlaid_fronts_keep_their_own_variables_and_can_be_hidden(explore: Open) -> None:
    page = explore("overlay")
    page.get_by_role("checkbox", name="steel").uncheck()
    expect(page.locator("#count")).to_contain_text("2 of 43")
    rows = download(page, page.locator("#download"))
    found = [(row["front"], row["plies"], row["depth (m)"]) for row in rows]
    assert found == [("wood", "3", ""), ("wood", "9", "")]


def test_binding_constraints_rates_and_doubts_are_shown(explore: Open) -> None:
    page = explore("capped")
    expect(page.locator("#warnings")).to_contain_text("quick · Not accurate yet")
    expect(page.locator("#qualities")).to_contain_text("thorough · Accurate")
    page.get_by_label("Compare design 10").focus()
    for text in ("binding constraints<b>cap", "cost per gain", "price of <b>cap"):
        expect(page.locator("#design")).to_contain_text(text)
    row = download(page, page.locator("#download"))[9]
    assert float(row["price of <b>cap"]) == pytest.approx(2 * float(row["y"]) - 2, abs=1e-4)


def test_a_fit_opens_on_the_marked_design_with_its_error_bars(explore: Open) -> None:
    page = explore("tire")
    expect(page.get_by_label("Colour").locator(":checked")).to_have_text("elongation off target")
    for text in ("most desirable", "silica−0.05250", "elongation465.9", "abrasion ±13.58"):
        expect(page.locator("#design")).to_contain_text(text)


def test_a_front_of_one_design_or_none_still_opens(explore: Open) -> None:
    expect(explore("single").locator("#design")).to_contain_text("mass (kg)2")
    expect(explore("empty").locator("#design")).to_contain_text("No design")


def test_without_scripts_there_is_a_picture_and_a_table(explore: Open) -> None:
    page = explore("beams", scripts=False)
    expect(page.get_by_alt_text("41 points")).to_be_visible()
    expect(page.get_by_role("row")).to_have_count(42)
    expect(page.get_by_role("button")).to_have_count(0)


def test_every_explorer_of_the_site_is_live_over_a_still_picture(explore: Open) -> None:
    files = [SITE / f"{path.stem}.html" for path in chapters()]
    live = [file for file in files if "data-page" in file.read_text(encoding="utf-8")]
    assert {file.name.partition("-")[0] for file in live} >= {"5", "8", "9", "10", "11"}
    for file in live:
        expect(explore(file, scripts=False).locator(".mcondg-explorer img").first).to_be_visible()
        page = explore(file)
        page.locator(".mcondg-explorer").first.scroll_into_view_if_needed()
        picture = page.locator(".mcondg-explorer img").first
        expect(picture).to_have_attribute("aria-hidden", "true", timeout=30_000)
        frame = page.frame_locator(".mcondg-explorer iframe").first
        assert len(download(page, frame.locator("#download"))) > 5


def test_no_stored_notebook_carries_the_library() -> None:
    copies = (SITE / "files" / NOTEBOOKS.name).glob("*.ipynb")
    for path in [*chapters(), *copies]:
        assert "data-page" not in path.read_text(encoding="utf-8"), f"Refresh {path.name}"
