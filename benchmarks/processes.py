#!/usr/bin/env python3
"""Times whole processes of the command, and prints Markdown tables. It needs Linux, and the part r needs R's forecast.

  processes.py LAUNCHER r                       the airline check against R's
  processes.py LAUNCHER jobs 'check FILE' ...   each command line, as a multiple of the airline check
  processes.py LAUNCHER growth [CASE ...]       simulated inputs at a usual size and ten times that, in a 256 MB heap

LAUNCHER is a distribution's bin/residua. JAVA_OPTS reaches it as usual.
"""

import argparse
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Callable, NamedTuple, Sequence

import simulated

AIR_PASSENGERS = str(Path(__file__).resolve().parent.parent / "examples" / "air-passengers.csv")
AIRLINE = ["--transform", "log", "--order", "0,1,1", "--seasonal", "0,1,1"]
R_CHECK = """
y <- ts(read.csv(commandArgs(TRUE))$value, frequency = 12)
forecast::checkresiduals(forecast::Arima(log(y), c(0, 1, 1), c(0, 1, 1)), plot = FALSE)
"""


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_megabytes: float

    def cells(self) -> list[str]:
        return [f"{self.seconds:.2f}", f"{self.cpu_seconds:.2f}", f"{self.peak_megabytes:.0f}"]


COST_HEADERS = ["s", "CPU-seconds", "peak resident MB"]


class Case(NamedTuple):
    title: str
    size: int
    rows: Callable[[int], simulated.Rows]
    command: str
    parquet: bool = False


CASES = {
    "counts": Case("`check` of small counts, in days", 730, simulated.counts, "check"),
    "transfer": Case("`check` of a transfer function, in days", 730, simulated.advertising,
                     "check --column sales --regressors price,transfer[ads:0] --order 1,0,0"),
    "backtest": Case("`backtest` of 72 forecasts each, in series", 1000, simulated.forecasts, "backtest --format csv"),
    "parquet": Case("one check of a Parquet batch, in series", 1000, simulated.batch,
                    f"check --by series --time time --column value {shlex.join(AIRLINE)}"
                    " --checks ljung-box --replicates 0 --format csv",
                    parquet=True),
    "improve": Case("`improve` with no model, in days", 1826, simulated.orders, "improve"),
}


def measure(command: Sequence[str]) -> Cost:
    """Ends the study if the command fails, since the time of a failure means nothing."""
    with tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            errors.seek(0)
            sys.exit(f"{errors.read()}{shlex.join(command)} ended with status {process.returncode}")
    return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def in_turn(commands: Sequence[Sequence[str]], runs: int) -> list[Cost]:
    """The medians of each command. They take turns, so that whatever else slows the machine slows them all."""
    rounds = [[measure(command) for command in commands] for _ in range(runs)]
    return [Cost(*(statistics.median(figures) for figures in zip(*costs))) for costs in zip(*rounds)]


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_header(first: str, *numeric: str) -> None:
    print_row(first, *numeric)
    print("|---|" + "--:|" * len(numeric))


def compare(commands: dict[str, list[str]], runs: int, ratio_header: str) -> None:
    """Gives the time of each command as a multiple of the first one's."""
    costs = in_turn(list(commands.values()), runs)
    print_header("process", *COST_HEADERS, ratio_header)
    for name, cost in zip(commands, costs):
        print_row(name, *cost.cells(), f"{cost.seconds / costs[0].seconds:.2f}")


def prepare(launcher: str, case: Case, size: int, folder: Path) -> list[str]:
    """Writes the input, and returns the command that takes it."""
    file = folder / f"{size}.csv"
    with file.open("w") as out:
        out.writelines(",".join(map(str, row)) + "\n" for row in case.rows(size))
    if case.parquet:
        # The table of residuals repeats the times and values, so Residua can write its own input.
        text, file = file, file.with_suffix(".parquet")
        measure([launcher, "residuals", str(text), "--by", "series", "--order", "0,1,0", "-o", str(file)])
    verb, *options = shlex.split(case.command)
    return [launcher, verb, str(file), *options]


def growth(launcher: str, cases: Sequence[Case], runs: int) -> None:
    os.environ["JAVA_OPTS"] = "-Xmx256m " + os.environ.get("JAVA_OPTS", "")
    print_header("job", "size", *COST_HEADERS, "times the time")
    for case in cases:
        with tempfile.TemporaryDirectory() as folder:
            sizes = (case.size, 10 * case.size)
            usual, large = in_turn([prepare(launcher, case, size, Path(folder)) for size in sizes], runs)
        print_row(case.title, f"{sizes[0]:,}", *usual.cells(), "")
        print_row("", f"{sizes[1]:,}", *large.cells(), f"{large.seconds / usual.seconds:.1f}")


def main() -> None:
    usual_runs = {"r": 15, "jobs": 3, "growth": 1}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("launcher")
    parser.add_argument("part", choices=usual_runs)
    parser.add_argument("items", nargs="*", help=f"command lines for jobs; for growth, any of {', '.join(CASES)}")
    parser.add_argument("--runs", type=int, help="the runs in each median: by default 15, 3 and 1 for the three parts")
    given = parser.parse_intermixed_args()
    runs = usual_runs[given.part] if given.runs is None else given.runs
    if runs < 1:
        parser.error("--runs must be at least 1")
    if given.part == "growth" and not set(given.items) <= set(CASES):
        parser.error(f"the cases are {', '.join(CASES)}")

    airline = [given.launcher, "check", AIR_PASSENGERS, *AIRLINE]
    measure(airline)  # The first start builds the launcher's archive of classes.
    ours = {"`check` of the airline model": airline}
    if given.part == "r":
        compare({"`Rscript`": ["Rscript", "-e", R_CHECK, AIR_PASSENGERS], **ours}, runs, "of R's time")
    elif given.part == "jobs":
        jobs = {f"`{line}`": [given.launcher, *shlex.split(line)] for line in given.items}
        compare({**ours, **jobs}, runs, "times the airline check")
    else:
        growth(given.launcher, [CASES[name] for name in given.items or CASES], runs)


if __name__ == "__main__":
    main()
