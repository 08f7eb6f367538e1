"""Rewords the command's errors for a caller, who gave keywords and a table, not flags and a file."""
from __future__ import annotations

import re

# The words that can follow a flag as its value, as in "give --fill zero".
VALUES = r"\d\w*|all|comma|daily|dmy|hourly|last|mdy|mean|minutely|monthly|none|point|previous|quarterly|sum|weekly" \
         r"|yearly|zero"
FLAG = rf"(?<![\w/-])--(no-)?([a-z]+(?:-[a-z]+)*)(?:=(-?\w+)| ({VALUES})\b(?![,.:-]\w|\.\.))?"
# Text in quotes is the caller's own, and is matched only to be passed over.
QUOTED = r"(?<!\w)'[^'\n]*'"


def reword(complaint: str, data: str, lines_are_rows: bool) -> str:
    """Take the path of the file that the data went to, and whether it holds just one table of the caller's."""
    text = re.sub(r"; see 'residua [\w ]*--help'", "", complaint.replace(data, "the table"))
    text = re.sub(r"(?<=option )'(--[a-z-]+)(?:=[^'\n]*)?'", r"\1", text)
    parts = re.split(f"({QUOTED})", text)
    parts[::2] = [_reword_unquoted(part, lines_are_rows) for part in parts[::2]]
    return "".join(parts)


def _reword_unquoted(text: str, lines_are_rows: bool) -> str:
    text = re.sub(FLAG, _keyword, text)
    text = re.sub(r"\bthe file\b(?! of| name)", "the table", text)
    if lines_are_rows:
        # "line 3 of" and "at line 3" speak of the caller's own files, of events and of models.
        text = re.sub(r"(?<!at )\bline(s?) (\d+)(?: and (\d+))?\b(?! of )", _rows, text)
    return text


def _keyword(flag: re.Match[str]) -> str:
    value = flag[3] or flag[4] or ""
    literal = "False" if flag[1] else value if re.fullmatch(r"-?\d*", value) else f'"{value}"'
    return f"{flag[2].replace('-', '_')}={literal}"


def _rows(lines: re.Match[str]) -> str:
    """The file's first line is its header."""
    rows = [int(line) - 1 for line in lines.groups()[1:] if line]
    return "the header" if rows == [0] else f"row{lines[1]} " + " and ".join(map(str, rows))
