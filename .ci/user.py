"""What the tests do in a user's place: write a notebook, run a command."""

import os
import subprocess
from pathlib import Path

import nbformat
from nbformat import NotebookNode


def call(*command: str | Path, cwd: Path, **environment: str) -> tuple[int, str]:
    """The exit status, and everything printed."""
    done = subprocess.run(
        command,
        cwd=cwd,
        env=os.environ | environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=600,
        check=False,
    )
    return done.returncode, done.stdout


def succeed(*command: str | Path, cwd: Path, **environment: str) -> str:
    status, output = call(*command, cwd=cwd, **environment)
    assert status == 0, output
    return output


def new_notebook(prose: str, *code: str) -> NotebookNode:
    cells = [nbformat.v4.new_markdown_cell(prose), *map(nbformat.v4.new_code_cell, code)]
    node: NotebookNode = nbformat.v4.new_notebook(cells=cells)
    return node


def write_notebook(path: Path, prose: str, *code: str) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(new_notebook(prose, *code), path)
    return path
