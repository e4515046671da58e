"""The paper's claims as each notebook judged them, read from its cell tagged `claims`."""

from dataclasses import dataclass

from bs4 import BeautifulSoup

from notebook import Notebook
from project import WalkthroughError

COLUMNS = ["claim", "verdict", "evidence"]
VERDICTS = {"holds": True, "does not hold": False}


@dataclass(frozen=True)
class Claim:
    text: str
    holds: bool
    evidence: str


def claims(notebook: Notebook) -> list[Claim]:
    html = "".join(out.get("data", {}).get("text/html", "") for out in notebook.outputs("claims"))
    rows = [
        [cell.get_text().strip() for cell in row.select("th, td")]
        for row in BeautifulSoup(html, "html.parser").select("tr")
    ]
    if notebook.tagged("claims") and rows[:1] != [COLUMNS]:
        raise WalkthroughError(
            f"the cell tagged claims in {notebook.path.name} must end with Tables.claims(...)."
        )
    return [_claim(row, notebook) for row in rows if row != COLUMNS]


def _claim(row: list[str], notebook: Notebook) -> Claim:
    if len(row) != len(COLUMNS) or row[1].lower() not in VERDICTS:
        raise WalkthroughError(f"{notebook.path.name} has a claim with no verdict: {row}")
    return Claim(row[0], VERDICTS[row[1].lower()], row[2])
