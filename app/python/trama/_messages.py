"""The library's messages, as a Python user should get them."""

import re
import sys
import warnings
from collections.abc import Iterable
from types import FrameType

from . import _core
from ._options import keyword_of

_FORMS = {option.name: option.form for option in _core.options()}
_FLAG = re.compile(r"(?<![\w-])--([a-z][a-z0-9-]*)(?: ([^\s;)]*[^\s;).,]))?")
_NUMBER = re.compile(r"-?\d+(\.\d+)?(e[-+]?\d+)?")


class GridWarning(UserWarning):
    """A repair of the input, a weak place of a grid, or something that a format cannot keep."""


def in_python_terms(text: str) -> str:
    """`text` with ``cell_size=500`` where it has ``--cell-size 500``."""

    def as_keyword(found: re.Match[str]) -> str:
        name, word = found[1], found[2] or ""
        if name not in _FORMS:
            return found[0]
        keyword = keyword_of(name)
        if word and all(_NUMBER.fullmatch(part) for part in word.split(",")):
            return f"{keyword}=({word})" if "," in word else f"{keyword}={word}"
        if word in _FORMS[name].split("|") or re.search(r"[\d=]", word):
            return f'{keyword}="{word}"'
        return f"{keyword}{'=True' if _FORMS[name] == 'false|true' else ''} {word}".rstrip()

    return _FLAG.sub(as_keyword, text)


def warn(texts: Iterable[str]) -> None:
    """Warns at the first line outside this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for text in texts:
        warnings.warn(in_python_terms(text), GridWarning, stacklevel=level)
