"""Keywords as the command line's text. No option is named here: all come from the library."""

import difflib
import numbers
import os
import textwrap
from collections.abc import Iterable, Mapping
from keyword import iskeyword

import numpy as np

from . import _core

Words = list[tuple[str, bytes]]


def keyword_of(name: str) -> str:
    return name + "_" if iskeyword(name) else name.replace("-", "_")


_BY_KEYWORD = {keyword_of(option.name): option for option in _core.options()}


def encoded(text: str | bytes | os.PathLike[str] | os.PathLike[bytes]) -> bytes:
    try:
        raw = os.fsencode(text)
    except UnicodeError:
        raise _core.UsageError(f"{text!r} holds a character that is no Unicode") from None
    if b"\0" in raw:
        raise _core.UsageError(f"{text!r} holds a null character")
    return raw


def _is_list(value: object) -> bool:
    if isinstance(value, np.ndarray):
        return value.ndim > 0
    return isinstance(value, (tuple, list, set, frozenset, range))


def _text(value: object, form: str) -> str:
    if isinstance(value, (bool, np.bool_)):
        return "true" if value else "false"
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    if isinstance(value, (bytes, os.PathLike)):
        return os.fsdecode(value)
    if isinstance(value, Mapping):
        return ",".join(_pairs(value, form)) or "none"
    if _is_list(value) and isinstance(value, Iterable):
        return ("x" if "x" in form else ",").join(_text(item, form) for item in value) or "none"
    return str(value)


def _pairs(values: Mapping[object, object], form: str) -> list[str]:
    return [f"{_text(key, form)}={_text(value, form)}" for key, value in values.items()]


def _texts(option: _core.Option, value: object) -> list[str]:
    """One for each time that the option would stand on the command line."""
    if option.repeats and isinstance(value, Mapping):
        return _pairs(value, option.form)
    if option.repeats and _is_list(value) and isinstance(value, Iterable):
        if all(isinstance(item, str) or _is_list(item) for item in value):
            return [_text(item, option.form) for item in value]
    return [_text(value, option.form)]


def words(command: str, keywords: Mapping[str, object]) -> Words:
    """The options that `keywords` give to `command`. None leaves an option as it is."""
    given = []
    for keyword, value in keywords.items():
        option = _BY_KEYWORD.get(keyword_of(keyword))
        if option is None:
            near = difflib.get_close_matches(keyword, _BY_KEYWORD, n=1)
            advice = f"did you mean {near[0]}?" if near else "the function's help lists them"
            raise _core.UsageError(f"{keyword!r} is not an option; {advice}")
        if value is None:
            continue
        if command not in option.commands:
            raise _core.UsageError(
                f"{keyword} is an option of {' and '.join(option.commands)}, not of {command}")
        try:
            given += [(option.name, encoded(text)) for text in _texts(option, value)]
        except (RecursionError, OverflowError, ValueError):
            raise _core.UsageError(f"{keyword} needs the form {option.form}") from None
    return given


def described(command: str, depth: int = 1) -> str:
    """The section of `command`'s docstring that lists its options."""
    lines = ["", "Other Parameters", "----------------"]
    for keyword, option in _BY_KEYWORD.items():
        if command in option.commands:
            form = "bool" if option.form == "false|true" else option.form
            lines += [f"{keyword} : {form}", *textwrap.wrap(
                option.help, 92, initial_indent="    ", subsequent_indent="    ")]
    return textwrap.indent("\n".join(lines), "    " * depth)
