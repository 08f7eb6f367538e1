"""Writes the sample files beside it, with pyarrow, pandas and xlwt, so that the readers are tried on other writers' work."""
import datetime as dt
from decimal import Decimal
from pathlib import Path
from zoneinfo import ZoneInfo

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import xlwt

HERE = Path(__file__).parent
N = 24
MONTHS = [dt.date(2020 + i // 12, 1 + i % 12, 1) for i in range(N)]
MIDNIGHTS = [dt.datetime.combine(day, dt.time()) for day in MONTHS]
VALUES = [None if i == 5 else 100.125 + i * i for i in range(N)]


def write(name, columns, **options):
    pq.write_table(pa.table(columns), HERE / f"{name}.parquet", **{"write_statistics": False, **options})


def monthly(name, dates=MONTHS, values=VALUES, **options):
    write(name, {"date": dates, "sales": values}, **{"store_schema": False, **options})


for codec in ("none", "snappy", "gzip", "zstd", "lz4", "brotli"):
    monthly(codec, compression=codec)
monthly("small-pages", row_group_size=10, data_page_size=1, write_batch_size=3)
monthly("second-version", data_page_version="2.0", compression="zstd", use_dictionary=False,
        column_encoding={"date": "DELTA_BINARY_PACKED", "sales": "BYTE_STREAM_SPLIT"})
monthly("int96", MIDNIGHTS, use_deprecated_int96_timestamps=True)
monthly("nanoseconds", pa.array(MIDNIGHTS, pa.timestamp("ns")), pa.array(VALUES, pa.float32()))
DECIMALS = pa.array([value and Decimal(str(value)) for value in VALUES], pa.decimal128(12, 3))
monthly("decimal-bytes", [day.isoformat() for day in MONTHS], DECIMALS, use_dictionary=False,
        column_encoding={"date": "DELTA_BYTE_ARRAY"})
monthly("decimal-whole", pa.array(MIDNIGHTS, pa.timestamp("ms", "UTC")), DECIMALS, store_decimal_as_integer=True)
BERLIN = [time.replace(tzinfo=ZoneInfo("Europe/Berlin")) for time in MIDNIGHTS]
monthly("berlin", pa.array(BERLIN, pa.timestamp("us", "Europe/Berlin")), store_schema=True)
TOKYO = [time.replace(tzinfo=ZoneInfo("Japan")) for time in MIDNIGHTS]
monthly("japan", pa.array(TOKYO, pa.timestamp("us", "Japan")), store_schema=True)
pd.DataFrame({"sales": VALUES}, pd.period_range("2020-01", periods=N, freq="M", name="période")).to_parquet(HERE / "periods.parquet")
write("lone-column", {"sales": VALUES})
write("nested", {
    "tags": [["a", "b"]] * 2 * N,
    "shop": [{"id": f"shop {i // N}"} for i in range(2 * N)],
    "date": MONTHS * 2,
    "visits": pa.array([4_000_000_000 + i for i in range(2 * N)], pa.uint32()),
    "__index_level_0__": [3 * i for i in range(2 * N)],
}, store_schema=False)

# Small files that unpack to much.
write("huge-page", {"text": ["x" * 100_000_000]}, compression="zstd", use_dictionary=False)
write("long-text-repeated", {"x": pa.repeat(1.5, 3000),
                             "text": pa.DictionaryArray.from_arrays(pa.repeat(0, 3000), ["x" * 1_000_000])},
      compression="zstd", store_schema=False)

book = xlwt.Workbook()
book.add_sheet("About").write(0, 0, "Made-up figures")
sheet = book.add_sheet("Shops")
for column, title in enumerate(("shop", "month", "Umsatz in €")):
    sheet.write(0, column, title)
for shop in range(2):
    sheet.write_merge(1 + shop * N, (1 + shop) * N, 0, 0, "AB"[shop])
    for i in range(N):
        sheet.write(1 + shop * N + i, 1, MONTHS[i], xlwt.easyxf(num_format_str="mmm\\-yy"))
        sheet.write(1 + shop * N + i, 2, VALUES[i], xlwt.easyxf(num_format_str='#,##0.00 "days"'))
sheet.row(3).hidden = True
hidden = book.add_sheet("Workings")
hidden.visibility = 1
for i in range(4):
    hidden.write(i, 0, 7 * i)
book.save(str(HERE / "shops.xls"))
