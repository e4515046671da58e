"""Reads a notebook, runs it on the Java kernel, and finds its tagged cells."""

import copy
import re
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import nbformat
from jupyter_client.provisioning.local_provisioner import LocalProvisioner
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

from project import NOTEBOOKS, ROOT, WalkthroughError

LOAD_SETUP = re.compile(r"^[ \t]*%load[ \t]+setup\.jsh[ \t]*$", re.MULTILINE)
TERMINAL_COLOUR = re.compile(r"\x1b\[[0-9;]*m")
KERNEL = {"display_name": "Java (jjava)", "language": "java", "name": "java"}
KERNEL_START_SECONDS = 300  # generous, for a busy machine
AT_ONCE = 2


@dataclass(frozen=True)
class Notebook:
    """A notebook with fresh outputs."""

    path: Path
    node: NotebookNode
    seconds: float

    def tagged(self, tag: str) -> list[NotebookNode]:
        return [cell for cell in self.node.cells if tag in cell.metadata.get("tags", [])]

    def outputs(self, tag: str) -> list[NotebookNode]:
        return [output for cell in self.tagged(tag) for output in cell.get("outputs", [])]

    def seed(self) -> str | None:
        parameters = "\n".join(cell.source for cell in self.tagged("parameters"))
        match = re.search(r"\blong\s+seed\s*=\s*([^;]+?)L?\s*;", parameters)
        return match[1] if match else None

    def json(self) -> str:
        """The notebook as it is stored: an explorer keeps its picture, and not its library."""
        node = copy.deepcopy(self.node)
        for output in (output for cell in node.cells for output in cell.get("outputs", [])):
            if is_explorer(output):
                del output.data["text/html"]
        return f"{nbformat.writes(node)}\n"


def is_explorer(output: NotebookNode) -> bool:
    html: str = output.get("data", {}).get("text/html", "")
    return html.startswith('<div class="mcondg-explorer"')


def run(path: Path, on_client: Callable[[NotebookClient], None] = lambda _: None) -> Notebook:
    """Runs every cell in the notebook's own folder. The file is left as it is."""
    node = _read(path)
    start = time.monotonic()
    _execute(node, path, on_client)
    seconds = time.monotonic() - start
    print(f"Ran {path.name} in {seconds:.0f} s", file=sys.stderr, flush=True)
    _strip_machine_details(node)
    return Notebook(path, node, seconds)


def run_all(paths: list[Path]) -> Iterator[Notebook]:
    """Runs notebooks two at a time, and yields them in order. A failure stops the others."""
    print(f"Running {len(paths)} notebook{'s' * (len(paths) != 1)}", file=sys.stderr, flush=True)
    clients: list[NotebookClient] = []
    with ThreadPoolExecutor(AT_ONCE) as pool:
        runs = [pool.submit(run, path, clients.append) for path in paths]
        try:
            for each in runs:
                yield each.result()
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
            # Repeated, because a kernel may still be starting.
            while not all(each.done() for each in runs):
                for client in clients:
                    _kill_kernel(client)
                time.sleep(0.1)


def _kill_kernel(client: NotebookClient) -> None:
    provisioner = client.km and client.km.provisioner
    if isinstance(provisioner, LocalProvisioner) and (process := provisioner.process):
        process.kill()


def _read(path: Path) -> NotebookNode:
    try:
        node: NotebookNode = nbformat.reads(path.read_text(encoding="utf-8-sig"), as_version=4)
    except (ValueError, AttributeError, nbformat.ValidationError) as error:
        raise WalkthroughError(f"{path} is not a Jupyter notebook: {error}") from error
    language = node.metadata.get("kernelspec", {}).get("language", "java")
    if language.lower() != "java":
        raise WalkthroughError(f"{path} is a {language} notebook; only Java ones can be run.")
    return node


def _execute(node: NotebookNode, path: Path, on_client: Callable[[NotebookClient], None]) -> None:
    sources = [cell.source for cell in node.cells]
    if not path.with_name("setup.jsh").exists():
        # The kernel looks only in the notebook's folder, so paste our setup.jsh into the cell.
        setup = (NOTEBOOKS / "setup.jsh").read_text(encoding="utf-8")
        for cell in node.cells:
            cell.source = LOAD_SETUP.sub(lambda _: setup, cell.source)
    started: list[int] = []
    client = NotebookClient(
        node,
        kernel_name=KERNEL["name"],
        startup_timeout=KERNEL_START_SECONDS,
        record_timing=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(path.parent)}},
        on_cell_start=lambda cell, cell_index: started.append(cell_index),
    )
    on_client(client)
    with tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as log:
        try:
            client.execute(stdout=log, stderr=log)
        except CellExecutionError as error:
            outputs = node.cells[started[-1]].outputs
            trace = "\n".join(line for output in outputs for line in output.get("traceback", []))
            raise WalkthroughError(
                f"cell {started[-1] + 1} of {path.name} failed.\n\n{sources[started[-1]]}\n\n"
                + TERMINAL_COLOUR.sub("", trace or error.evalue)
            ) from error
        except RuntimeError as error:
            log.seek(0)
            where = f"in cell {started[-1] + 1}" if started else "at the start"
            raise WalkthroughError(
                f"the kernel stopped {where} of {path.name}: {error}\n{log.read()}"
            ) from error
    for cell, source in zip(node.cells, sources, strict=True):
        cell.source = source


def _strip_machine_details(node: NotebookNode) -> None:
    """Drops what would differ between two checkouts: times and paths."""
    node.metadata.kernelspec = KERNEL
    for cell in node.cells:
        cell.metadata.pop("execution", None)
        for output in cell.get("outputs", []):
            for holder in (output, output.get("data", {})):
                for key, value in holder.items():
                    if key.startswith("text"):
                        holder[key] = value.replace(f"{ROOT}/", "")
