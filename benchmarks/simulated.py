"""Seeded inputs for processes.py. Each function gives a header and then rows, and a longer input extends a shorter."""

import math
from datetime import date, timedelta
from random import Random
from typing import Iterator

Rows = Iterator[tuple[object, ...]]


def days(count: int) -> Iterator[date]:
    return (date(1975, 1, 1) + timedelta(t) for t in range(count))


def month(index: int) -> date:
    return date(2010 + index // 12, index % 12 + 1, 1)


def weekly(day: date) -> float:
    return (0.0, -0.1, -0.1, 0.0, 0.2, 0.4, -0.4)[day.weekday()]


def counts(length: int) -> Rows:
    """Poisson counts, about two a day, whose rate follows the week and wanders."""
    random = Random(1)
    yield "date", "value"
    level = 0.0
    for day in days(length):
        level = 0.9 * level + random.gauss(0, 0.15)
        count, waited = 0, random.expovariate(1)
        while waited < 2 * math.exp(level + weekly(day)):
            count, waited = count + 1, waited + random.expovariate(1)
        yield day, count


def advertising(length: int) -> Rows:
    """Sales with AR(1) noise, on which the price acts at once and advertising fades."""
    random = Random(2)
    yield "date", "sales", "price", "ads"
    noise, carried = 0.0, 125.0
    for day in days(length):
        price, ads = round(random.gauss(10, 0.5), 2), round(random.uniform(0, 20), 1)
        noise = 0.5 * noise + random.gauss(0, 15)
        carried = 0.6 * carried + 5 * ads
        yield day, round(1400 - 50 * price + carried + noise, 1), price, ads


def orders(length: int) -> Rows:
    """Days with a weekly and a yearly cycle, three US holidays, a wandering level and an outlier in 500 days."""
    random = Random(3)
    yield "date", "value"
    level, noise = 0.0, 0.0
    for day in days(length):
        level += random.gauss(0, 0.003)
        noise = 0.5 * noise + random.gauss(0, 0.03)
        yearly = 0.1 * math.sin(2 * math.pi * day.toordinal() / 365.25)
        holiday = -0.3 if (day.month, day.day) in ((1, 1), (7, 4), (12, 25)) else 0
        outlier = 0.3 if random.randrange(500) == 0 else 0
        yield day, round(5000 * math.exp(level + noise + weekly(day) / 2 + yearly + holiday + outlier))


def batch(count: int) -> Rows:
    """Series of 144 months, whose logs follow the airline model."""
    random = Random(4)
    yield "series", "date", "value"
    for series in range(count):
        logs = [0.2 * math.sin(math.pi * t / 6) for t in range(13)]
        shocks = [random.gauss(0, 0.02) for _ in range(144)]
        for t in range(13, 144):
            change = shocks[t] - 0.4 * shocks[t - 1] - 0.6 * shocks[t - 12] + 0.24 * shocks[t - 13]
            logs.append(logs[t - 1] + logs[t - 12] - logs[t - 13] + change)
        for t, value in enumerate(logs):
            yield f"s{series}", month(t), round(1000 * math.exp(value), 1)


def forecasts(count: int) -> Rows:
    """The right forecasts of random walks, 3 months ahead from 24 origins, in statsforecast's layout."""
    random = Random(5)
    yield "unique_id", "ds", "cutoff", "y", "Naive", "Naive-lo-95", "Naive-hi-95"
    for series in range(count):
        values = [1000.0]
        for _ in range(26):
            values.append(values[-1] + random.gauss(0, 10))
        for origin in range(24):
            for step in (1, 2, 3):
                last, margin = values[origin], 19.6 * math.sqrt(step)
                numbers = values[origin + step], last, last - margin, last + margin
                yield (f"s{series}", month(origin + step), month(origin), *(f"{number:.2f}" for number in numbers))
