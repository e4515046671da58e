"""Opens pages in headless Chromium, from their folder and offline, and lists their faults."""

import re
from pathlib import Path
from urllib.parse import unquote, urlsplit

from bs4 import BeautifulSoup
from playwright.sync_api import Browser, Page, Route

WIDTHS = (320, 390, 1280)
NOTEBOOK_LIMIT = 2_000_000  # bytes
TEX = re.compile(r"\$\$|\$[^$\s][^$\n]*\$|\\[a-zA-Z]{2,}|\\[(\[]|[_^]\{")

# Java's default toString(), which becomes the alt text of a picture without a description.
OBJECT_NAME = re.compile(r"[\w.$]+@[0-9a-f]+")


def faults(browser: Browser, folder: Path) -> list[str]:
    return [
        f"{file.name}: {fault}"
        for file in sorted(folder.glob("*.html"))
        for fault in _page_faults(browser, file)
    ]


def oversized(folder: Path) -> list[str]:
    return [file.name for file in folder.glob("*.ipynb") if file.stat().st_size >= NOTEBOOK_LIMIT]


def _page_faults(browser: Browser, file: Path) -> list[str]:
    found: list[str] = []

    def guard(route: Route) -> None:
        if _is_inside(route.request.url, file.parent):
            route.continue_()
        else:
            found.append(f"outside request: {route.request.url}")
            route.abort()

    with browser.new_page(offline=True) as page:
        page.route("**/*", guard)
        page.on("requestfailed", lambda request: found.append(f"failed to load: {request.url}"))
        page.goto(file.as_uri())
        page.evaluate("document.fonts.ready")
        found += _broken_links(page, file.parent) + _raw_tex(page) + _bad_images(page)
        for width in WIDTHS:
            page.set_viewport_size({"width": width, "height": 800})
            if page.evaluate("document.documentElement.scrollWidth") > width:
                found.append(f"page overflows at {width} px")
    return found


def _path(url: str) -> Path:
    return Path(unquote(urlsplit(url).path))


def _is_inside(url: str, folder: Path) -> bool:
    return url.startswith("file:") and _path(url).is_relative_to(folder)


def _broken_links(page: Page, folder: Path) -> list[str]:
    def works(url: str) -> bool:
        if not (_is_inside(url, folder) and _path(url).is_file()):
            return False
        anchor = unquote(urlsplit(url).fragment)
        return not anchor or bool(
            BeautifulSoup(_path(url).read_bytes(), "html.parser").find(id=anchor)
        )

    urls = set(page.eval_on_selector_all("a[href]", "links => links.map(link => link.href)"))
    return [f"broken link: {url}" for url in urls if url.startswith("file:") and not works(url)]


def _raw_tex(page: Page) -> list[str]:
    soup = BeautifulSoup(page.content(), "html.parser")
    for verbatim in soup.select("pre, code, style, script"):
        verbatim.extract()
    unconverted = [span.get_text() for span in soup.select(".untypeset")]
    return [f"raw TeX: {tex}" for tex in unconverted or TEX.findall(soup.get_text())]


def _bad_images(page: Page) -> list[str]:
    found = []
    for number, image in enumerate(page.locator("img").all(), start=1):
        alt = (image.get_attribute("alt") or "").strip()
        if not alt or OBJECT_NAME.fullmatch(alt):
            found.append(f"no alt text: image {number}")
        if not image.evaluate("image => image.naturalWidth"):
            found.append(f"broken image: image {number}")
    return found
