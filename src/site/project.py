"""The project's paths, and the exception whose message a user is shown."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
NOTEBOOKS = ROOT / "notebooks"
TEMPLATE = NOTEBOOKS / "template.ipynb"
JAR = ROOT / "target" / "mcondg-all.jar"
JAVADOC = ROOT / "target" / "reports" / "apidocs"
SITE = ROOT / "target" / "site"


class WalkthroughError(Exception):
    """A failure whose message tells the user enough, without a traceback."""


def chapters() -> list[Path]:
    """The numbered notebooks, in reading order."""
    numbered = (
        path for path in NOTEBOOKS.glob("*-*.ipynb") if path.name.partition("-")[0].isdigit()
    )
    return sorted(numbered, key=lambda path: (int(path.name.partition("-")[0]), path.name))


def write(path: Path, text: str) -> None:
    """Replaces a file in one step, so that an interruption leaves the old one whole."""
    draft = path.with_name(f".{path.name}.part")
    try:
        draft.write_text(text, encoding="utf-8")
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
