"""Lays out the static site: a front page, the notebooks, the manual, Javadoc and downloads."""

import re
import shutil
from dataclasses import dataclass
from pathlib import Path

import markup
import provenance
import scorecard
from notebook import Notebook
from page import TEMPLATES, Page, stylesheet
from project import NOTEBOOKS, ROOT, TEMPLATE

LAST_ON_THE_PAPER = 5  # Later notebooks are for readers with a problem of their own.


@dataclass(frozen=True)
class Chapter:
    """A numbered notebook as the templates see it."""

    notebook: Notebook
    page: Page
    claims: list[scorecard.Claim]

    @property
    def number(self) -> int:
        return int(self.notebook.path.name.partition("-")[0])

    @property
    def is_on_the_paper(self) -> bool:
        return self.number <= LAST_ON_THE_PAPER

    @property
    def headline(self) -> str | None:
        return next(filter(None, map(markup.image, self.notebook.outputs("headline"))), None)


def build(notebooks: list[Notebook], documents: list[Path], javadoc: Path, site: Path) -> None:
    """Writes the site into a folder, in place of what was there."""
    chapters = [Chapter(n, Page.of_notebook(n), scorecard.claims(n)) for n in notebooks]
    manual = [Page.of_markdown(path) for path in _in_readme_order(documents)]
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


def _in_readme_order(documents: list[Path]) -> list[Path]:
    """The pages in the order of the README's table of them, and then any that it leaves out."""
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    rows = re.findall(r"\]\(docs/([^)#]+)\)", readme.partition("\n## Manual")[2])
    return sorted(documents, key=lambda path: [*rows, path.name].index(path.name))
