"""The commands of ./walkthrough that run notebooks."""

import argparse
import sys
from pathlib import Path

import notebook
import page
import project
import website
from project import WalkthroughError


def site() -> None:
    *notebooks, _template = notebook.run_all([*project.chapters(), project.TEMPLATE])
    website.build(notebooks, sorted(project.ROOT.glob("docs/*.md")), project.JAVADOC, project.SITE)
    print(f"The site is ready: {(project.SITE / 'index.html').as_uri()}")


def render(name: str) -> None:
    path = find(name)
    html = path.with_suffix(".html")
    project.write(html, page.standalone(notebook.run(path)))
    print(f"Wrote {html}")


def refresh(names: list[str]) -> None:
    for fresh in notebook.run_all([find(name) for name in names] or project.chapters()):
        project.write(fresh.path, fresh.json())


def find(name: str) -> Path:
    """A notebook by its path, or one of the project's by its name or number."""
    if Path(name).is_file():
        return Path(name).resolve()
    for path in [*project.chapters(), project.TEMPLATE]:
        if name in (path.name, path.stem, path.name.partition("-")[0]):
            return path
    raise WalkthroughError(f"there is no notebook {name}.")


def main() -> None:
    parser = argparse.ArgumentParser(prog="./walkthrough")
    verbs = parser.add_subparsers(required=True)
    verbs.add_parser("site").set_defaults(verb=site)
    rendering = verbs.add_parser("render")
    rendering.add_argument("name", metavar="FILE.ipynb")
    rendering.set_defaults(verb=render)
    refreshing = verbs.add_parser("refresh")
    refreshing.add_argument("names", metavar="NOTEBOOK", nargs="*")
    refreshing.set_defaults(verb=refresh)
    arguments = vars(parser.parse_args())
    try:
        arguments.pop("verb")(**arguments)
    except (WalkthroughError, OSError) as error:
        sys.exit(f"walkthrough: {error}")
    except KeyboardInterrupt:
        sys.exit("walkthrough: interrupted.")


if __name__ == "__main__":
    main()
