"""Lays out the static site: a front page, the notebooks, the manual, Javadoc and downloads."""

import shutil
from dataclasses import dataclass
from pathlib import Path

import markup
import provenance
import scorecard
from notebook import Notebook
from page import TEMPLATES, Page, stylesheet
from project import NOTEBOOKS, ROOT, TEMPLATE


@dataclass(frozen=True)
class Chapter:
    """A numbered notebook as the templates see it."""

    notebook: Notebook
    page: Page
    claims: list[scorecard.Claim]

    @property
    def number(self) -> str:
        return self.notebook.path.name.partition("-")[0]

    @property
    def headline(self) -> str | None:
        return next(filter(None, map(markup.image, self.notebook.outputs("headline"))), None)


def build(notebooks: list[Notebook], documents: list[Path], javadoc: Path, site: Path) -> None:
    """Writes the site into a folder, in place of what was there."""
    chapters = [Chapter(n, Page.of_notebook(n), scorecard.claims(n)) for n in notebooks]
    manual = [Page.of_markdown(path) for path in documents]
    pages = [chapter.page for chapter in chapters] + manual
    places = {page.source: f"{page.source.stem}.html" for page in pages}
    places[ROOT / "README.md"] = "index.html"

    def download(file: Path) -> str:
        place = f"files/{file.relative_to(ROOT).as_posix()}"
        (site / place).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, site / place)
        return place

    def publish(file: Path) -> str | None:
        if file in places:
            return places[file]
        if not file.exists():
            return file.name  # left broken, for the site's check to find
        return download(file) if file.is_file() and file.is_relative_to(ROOT) else None

    def write(name: str, template: str, **values: object) -> None:
        html = TEMPLATES.get_template(template).render(values, places=places, chapters=chapters)
        (site / name).write_text(html, encoding="utf-8")

    shutil.rmtree(site, ignore_errors=True)
    site.mkdir(parents=True)
    (site / "style.css").write_text(stylesheet(pages), encoding="utf-8")
    shutil.copytree(javadoc, site / "api")
    download(TEMPLATE)
    download(NOTEBOOKS / "setup.jsh")
    for page in pages:
        page.relink(publish)
    for page in manual:
        write(places[page.source], "document.html", page=page)
    for index, chapter in enumerate(chapters):
        copy = site / "files" / "notebooks" / chapter.notebook.path.name
        copy.write_text(chapter.notebook.json(), encoding="utf-8")
        write(places[chapter.page.source], "chapter.html", page=chapter.page, index=index)
    write("index.html", "index.html", manual=manual, facts=provenance.facts())
