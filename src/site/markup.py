"""Turns Markdown, TeX, Java and cell outputs into HTML that reads without script or network."""

import base64
import sys
from collections.abc import Mapping
from html import escape
from typing import Any

import pygments
from markdown_it import MarkdownIt
from math_core import LatexError, LatexToMathML
from mdit_py_plugins.amsmath import amsmath_plugin
from mdit_py_plugins.anchors import anchors_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin
from nbformat import NotebookNode
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name
from pygments.util import ClassNotFound

from notebook import TERMINAL_COLOUR, is_explorer

IMAGE_TYPES = ("image/png", "image/jpeg", "image/gif", "image/svg+xml")


def data_uri(mime: str, content: bytes) -> str:
    return f"data:{mime};base64,{base64.b64encode(content).decode('ascii')}"


def highlight(code: str, language: str, _attributes: str = "") -> str:
    try:
        lexer = get_lexer_by_name(language)
    except ClassNotFound:
        return escape(code)
    return pygments.highlight(code, lexer, HtmlFormatter(nowrap=True))


def image_uri(data: Mapping[str, str]) -> str | None:
    """The picture in a bundle of MIME types, if it has one."""
    mime = next((mime for mime in IMAGE_TYPES if mime in data), None)
    if mime is None:
        return None
    is_text = mime == "image/svg+xml"
    return data_uri(mime, data[mime].encode() if is_text else base64.b64decode(data[mime]))


def image(output: NotebookNode) -> str | None:
    """An output's picture, whose plain text is its alt text."""
    data = output.get("data", {})
    uri = image_uri(data)
    if uri is None:
        return None
    sizes = (output.metadata.get(mime, {}).get("width") for mime in IMAGE_TYPES)
    width = next((f' width="{int(size)}"' for size in sizes if size), "")
    return f'<img src="{uri}" alt="{escape(data.get("text/plain", ""))}"{width}>'


class Markup:
    """Renders one document, whose TeX macros and equation numbers persist between cells."""

    def __init__(self) -> None:
        self._tex = LatexToMathML(
            allow_unreliable_rendering=True, global_group=True, fancy_error=False
        )
        self._markdown = (
            MarkdownIt("commonmark", {"highlight": highlight})
            .enable(["table", "strikethrough"])
            .use(anchors_plugin, max_level=4)
            .use(dollarmath_plugin, double_inline=True, allow_labels=False, renderer=self._math)
            .use(amsmath_plugin, renderer=lambda tex: self._math(tex, {"display_mode": True}))
        )

    def prose(self, markdown: str) -> str:
        return f'<div class="prose">{self._markdown.render(markdown)}</div>'

    def cells(self, node: NotebookNode) -> str:
        return "\n".join(self._cell(cell) for cell in node.cells if cell.source.strip())

    def _cell(self, cell: NotebookNode) -> str:
        if cell.cell_type == "markdown":
            source: str = cell.source
            for name, data in cell.get("attachments", {}).items():
                source = source.replace(f"attachment:{name}", image_uri(data) or "")
            return self.prose(source)
        language = "java" if cell.cell_type == "code" else "text"
        code = f'<pre class="code"><code>{highlight(cell.source, language)}</code></pre>'
        outputs = "".join(self._output(output) for output in cell.get("outputs", []))
        return f'<div class="cell">{code}{outputs}</div>'

    def _output(self, output: NotebookNode) -> str:
        data = output.get("data", {})
        if is_explorer(output):
            return f"<figure>{data['text/html']}</figure>"
        if picture := image(output):
            return f"<figure>{picture}</figure>"
        if "text/html" in data:
            return f'<div class="output">{data["text/html"]}</div>'
        if markdown := data.get("text/markdown", data.get("text/latex")):
            return self.prose(markdown)
        text = (
            output.get("text") or data.get("text/plain") or "\n".join(output.get("traceback", []))
        )
        return f'<pre class="output">{escape(TERMINAL_COLOUR.sub("", text))}</pre>' if text else ""

    def _math(self, tex: str, options: dict[str, Any]) -> str:
        try:
            return self._tex.convert_with_global_state(tex, displaystyle=options["display_mode"])
        except LatexError as error:
            print(f"warning: cannot typeset ${tex}$: {error}", file=sys.stderr)
            return f'<span class="untypeset">${escape(tex)}$</span>'
