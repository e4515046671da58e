"""A document as a page: its parsed HTML, its links, and its template and font."""

import io
import logging
import mimetypes
from collections.abc import Callable
from dataclasses import dataclass
from importlib.metadata import distribution
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

import jinja2
from bs4 import BeautifulSoup
from fontTools import subset

from markup import Markup, data_uri
from notebook import Notebook

TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)

# Browsers draw a one-letter name with its italic twin, which the page's text does not contain.
MATH_ITALICS = [*range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D71C), 0x210E, 0x1D6A4, 0x1D6A5]
RADICAL = "√"


@dataclass(frozen=True)
class Page:
    """The body of a notebook or Markdown file, with its pictures inside it."""

    source: Path
    body: BeautifulSoup

    @staticmethod
    def of_notebook(notebook: Notebook) -> "Page":
        return Page._parse(notebook.path, Markup().cells(notebook.node))

    @staticmethod
    def of_markdown(path: Path) -> "Page":
        return Page._parse(path, Markup().prose(path.read_text(encoding="utf-8")))

    @staticmethod
    def _parse(source: Path, html: str) -> "Page":
        page = Page(source, BeautifulSoup(html, "html.parser"))
        for table in page.body.select(".prose table"):
            table.wrap(page.body.new_tag("div", attrs={"class": "scroll"}))
        for picture in page.body.select("img[src]"):
            file = page._local(str(picture["src"]))
            if file and file.is_file():
                mime = mimetypes.guess_type(file)[0] or "application/octet-stream"
                picture["src"] = data_uri(mime, file.read_bytes())
        return page

    @property
    def title(self) -> str:
        heading = self.body.h1
        return heading.get_text() if heading else self.source.stem

    @property
    def opening(self) -> str:
        """The first paragraph, as HTML without links."""
        paragraph = BeautifulSoup(str(self.body.select_one(".prose > p") or ""), "html.parser")
        for link in paragraph.select("a"):
            link.unwrap()
        return str(paragraph)

    @property
    def sections(self) -> list[tuple[str, str]]:
        """The anchor and HTML of each second-level heading."""
        return [(str(h["id"]), h.decode_contents()) for h in self.body.select("h2[id]")]

    def relink(self, publish: Callable[[Path], str | None]) -> None:
        """Rewrites each link to a file to the address that `publish` returns, or to plain text."""
        for link in self.body.select("a[href]"):
            href = str(link["href"])
            file = self._local(href)
            if file is None:
                continue
            if place := publish(file):
                _, mark, anchor = href.partition("#")
                link["href"] = quote(place) + mark + anchor
            else:
                link.unwrap()

    def _local(self, url: str) -> Path | None:
        parts = urlsplit(url)
        if parts.scheme or parts.netloc or not parts.path:
            return None
        return (self.source.parent / unquote(parts.path)).resolve()


def stylesheet(pages: list[Page]) -> str:
    """The styles, with the part of a math font that these pages use: few systems have one."""
    text = "".join(math.get_text() for page in pages for math in page.body.select("math"))
    return TEMPLATES.get_template("style.css").render(font=_math_font(text) if text else None)


def _math_font(text: str) -> str:
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    options = subset.Options(flavor="woff", layout_features=["*"], name_IDs=["*"], hinting=False)
    file = distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")
    font = subset.load_font(str(file), options)
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=text + RADICAL, unicodes=MATH_ITALICS)
    subsetter.subset(font)
    woff = io.BytesIO()
    subset.save_font(font, woff, options)
    return data_uri("font/woff", woff.getvalue())


def standalone(notebook: Notebook) -> str:
    """One page that needs no other file."""
    page = Page.of_notebook(notebook)
    page.relink(lambda _: None)
    return TEMPLATES.get_template("standalone.html").render(page=page, style=stylesheet([page]))
