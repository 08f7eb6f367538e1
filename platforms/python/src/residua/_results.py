"""Reports as Python objects."""
from __future__ import annotations

import copy
import html
from collections.abc import Iterator, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd


class _Shown:
    """Prints as the text report, and shows as the HTML report in a notebook."""

    _text: str
    _pages: Sequence[str]

    def __repr__(self) -> str:
        return self._text

    def to_html(self, path: str | PathLike[str] | None = None) -> str:
        """Return the report as a page that loads nothing, and write it to ``path`` if that is given."""
        page = self._pages[0] if len(self._pages) == 1 else self._repr_html_()
        if path is not None:
            Path(path).write_text(page, "utf-8")
        return page

    def _repr_html_(self) -> str:
        # A frame keeps the styles and scripts of the report apart from those of the notebook.
        frames = [f'<iframe sandbox="allow-scripts" style="width:100%;height:40em;border:0" '
                  f'srcdoc="{html.escape(page)}"></iframe>' for page in self._pages]
        return "".join(frames) or f"<pre>{html.escape(self._text)}</pre>"


class Result(_Shown):
    """The report on one series. Each field of its JSON is an attribute, such as ``verdict`` or ``advice``."""

    def __init__(self, fields: dict[str, Any], text: str = "", pages: Sequence[str] = ()) -> None:
        self._fields = fields
        self._pages = pages
        calls = [f"  {place + 1}. {each['call']}" for place, each in enumerate(fields.get("advice", []))
                 if "call" in each]
        final = fields.get("improvement", {}).get("call")
        self._calls = (f"\nThe final model in Python\n  {final}\n" if final else "") + (
            "\n".join(["\nThe advice in Python", *calls]) if calls else "")
        self._text = (text or pd.Series(self._row()).to_string() + "\n") + self._calls

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._fields:
            raise AttributeError(f"this result has no field {name!r}")
        return self._fields[name]

    def __getitem__(self, name: str) -> Any:
        return self._fields[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._fields]

    @property
    def tables(self) -> dict[str, pd.DataFrame]:
        """The tables by id. Those of a check are under ``check/table``."""
        owners = [("", self._fields)] + [(check["id"] + "/", check) for check in self._fields.get("checks", [])]
        return {prefix + table["id"]: pd.DataFrame(table["rows"], columns=[each["key"] for each in table["columns"]])
                for prefix, owner in owners for table in owner.get("tables", [])}

    def to_dict(self) -> dict[str, Any]:
        return copy.deepcopy(self._fields)

    def to_frame(self) -> pd.DataFrame:
        """Return the main table: the checks, the forecasts or the new values."""
        if "checks" in self._fields:
            return pd.DataFrame(self.checks).drop(columns=["values", "tables", "charts"], errors="ignore")
        return next(iter(self.tables.values()), pd.DataFrame())

    def _row(self) -> dict[str, Any]:
        fields = self._fields
        advice: dict[str, Any] = next(iter(fields.get("advice", [])), {})
        row = {"series": fields["series"]["name"], "model": fields.get("model", {}).get("name"),
               **{name: fields.get("verdict", {}).get(name) for name in ("status", "pValue", "material")},
               **fields.get("values", {}), "advice": advice.get("text"), "error": fields.get("error")}
        return {name: value for name, value in row.items() if value is not None}

    def _repr_html_(self) -> str:
        calls = f"<pre>{html.escape(self._calls)}</pre>" if self._calls and self._pages else ""
        return super()._repr_html_() + calls


class Batch(_Shown, Mapping[str, Result]):
    """The results of many series, by name. That of a series that failed has the field ``error``."""

    def __init__(self, reports: list[dict[str, Any]], text: str, pages: Sequence[str]) -> None:
        self._results = {report["series"]["name"]: Result(report) for report in reports}
        self._text = text
        self._pages = pages

    def __getitem__(self, name: Any) -> Result:
        return self._results[str(name)]

    def __iter__(self) -> Iterator[str]:
        return iter(self._results)

    def __len__(self) -> int:
        return len(self._results)

    def to_dict(self) -> dict[str, dict[str, Any]]:
        return {name: result.to_dict() for name, result in self.items()}

    def to_frame(self) -> pd.DataFrame:
        """Return a row for each series, or for each of its forecasts."""
        parts = []
        for name, result in self.items():
            is_forecast = getattr(result, "kind", "") == "forecast"
            parts.append(result.to_frame().assign(series=name) if is_forecast else pd.DataFrame([result._row()]))
        table = pd.concat(parts, ignore_index=True)
        return table[["series", *table.columns.drop("series")]]
