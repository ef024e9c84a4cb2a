"""Jinja, set up so that users' text is escaped and a misspelt name is an error."""

import traceback
from typing import Any

from jinja2 import Environment, FunctionLoader, StrictUndefined, TemplateSyntaxError, Undefined
from markupsafe import Markup

from shrimpdb.errors import UsageError
from shrimpdb.report import wording
from shrimpdb.report.document import parse
from shrimpdb.report.sections import Templates


class Renderer(Environment):
    def __init__(self, templates: Templates) -> None:
        super().__init__(
            loader=FunctionLoader(self._load),
            autoescape=True,
            undefined=StrictUndefined,
            finalize=_printed,
            extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"],
        )
        self.files = templates

    def getattr(self, obj: Any, attribute: str) -> Any:
        """`row.values` and `q.items` are a column and a query, before they are methods."""
        if isinstance(obj, dict) and attribute in obj:
            return obj[attribute]
        return super().getattr(obj, attribute)

    def fill(self, name: str, *, is_content: bool = True, **values: Any) -> Markup:
        """Whatever goes wrong in a template becomes a message with its file and line."""
        try:
            markup = self.get_template(name).render(values)
            if is_content:
                parse(markup)
        except TemplateSyntaxError as error:
            raise UsageError(f"{error.filename}, line {error.lineno}: {error.message}") from error
        except Exception as error:
            files = set(map(str, self.files.paths.values()))
            frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename in files]
            places = [f"{frame.filename}, line {frame.lineno}" for frame in reversed(frames)]
            problem = f"there is no {error}" if isinstance(error, KeyError) else error
            raise UsageError(f"{next(iter(places), self.files.paths[name])}: {problem}") from error
        return Markup(markup.strip())

    def _load(self, name: str) -> tuple[str, str, None] | None:
        if name not in self.files.paths:
            return None
        return self.files.read(name), str(self.files.paths[name]), None


def _printed(value: Any) -> Any:
    return value if isinstance(value, str | Undefined) else wording.plain(value)
