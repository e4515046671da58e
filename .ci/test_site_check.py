"""Each check of the site can fail, and only for its own fault."""

import socket
from pathlib import Path

import pytest
from playwright.sync_api import Browser

import site_check

PICTURE = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>"


def faults_of(html: str, browser: Browser, folder: Path) -> list[str]:
    (folder / "page.html").write_text(f"<!doctype html>{html}", encoding="utf-8")
    return site_check.faults(browser, folder)


def test_a_sound_page_has_no_fault(browser: Browser, tmp_path: Path) -> None:
    html = f'<a id="top" href="page.html#top">$5</a><img alt="A dot" src="{PICTURE}"><pre>$x$</pre>'
    assert faults_of(html, browser, tmp_path) == []


@pytest.mark.parametrize(
    ("html", "fault"),
    [
        ('<a href="gone.html">link</a>', "broken link"),
        ('<a href="#gone">link</a>', "broken link"),
        ('<link rel="stylesheet" href="gone.css">', "failed to load"),
        ("<p>$x + y$</p>", "raw TeX"),
        (r"<p>\theta</p>", "raw TeX"),
        ('<span class="untypeset">$ x^ $</span>', "raw TeX"),
        (f'<img src="{PICTURE}">', "no alt text"),
        (f'<img alt="org.knowm.xchart.XYChart@1f3a" src="{PICTURE}">', "no alt text"),
        ('<img alt="A dot" src="data:image/png;base64,AAAA">', "broken image"),
        ('<div style="width: 500px">wide</div>', "page overflows"),
    ],
)
def test_a_planted_fault_is_found(html: str, fault: str, browser: Browser, tmp_path: Path) -> None:
    found = faults_of(html, browser, tmp_path)
    assert found
    assert all(fault in each for each in found)


def test_an_outside_request_is_found(browser: Browser, tmp_path: Path) -> None:
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}/typeset.js"
        found = faults_of(f'<script src="{url}"></script>', browser, tmp_path)
    assert f"page.html: outside request: {url}" in found


def test_a_notebook_of_two_megabytes_is_too_large(tmp_path: Path) -> None:
    (tmp_path / "small.ipynb").write_bytes(bytes(1_999_999))
    (tmp_path / "large.ipynb").write_bytes(bytes(2_000_000))
    assert site_check.oversized(tmp_path) == ["large.ipynb"]
