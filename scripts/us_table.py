#!/usr/bin/env python3
"""Regenerates the built-in table us-1940-2014 from survexp.us in the R package survival.

    apt-get download r-cran-survival && dpkg-deb -x r-cran-survival_*.deb unpacked
    scripts/us_table.py unpacked/usr/lib/R/library/survival/data/Rdata.rdb \\
        > src/main/resources/jointure/data/us-1940-2014.csv

It needs no R: the file is a run of compressed objects in R's serialisation format.
"""

import lzma
import math
import struct
import sys
import zlib
from collections.abc import Iterator
from pathlib import Path

AGES = range(110)
YEARS = range(1940, 2015)
DAYS_A_YEAR = 365.25
REAL_VECTOR = 14

HEADING = """\
# jointure format: 1
# kind: table
# Period death probabilities of the United States population by calendar year.
# The figures are the US government's and in the public domain. They are taken from survexp.us in
# Terry Therneau's R package survival (version 3.5-3; LGPL 2 or later) which credits the US Census.
# That holds daily hazards h; here q = 1 - exp(-365.25 h).
year,age,male,female"""


def objects(database: bytes) -> Iterator[bytes]:
    """Each record is four bytes of length, a letter for its compression, and the stream."""
    while database:
        method, rest = database[4:5], database[5:]
        if method == b"Z":
            xz = lzma.LZMADecompressor(lzma.FORMAT_RAW, filters=[{"id": lzma.FILTER_LZMA2}])
            yield xz.decompress(rest)
            database = xz.unused_data
        elif method == b"0":
            database = rest[int.from_bytes(database[:4], "big"):]
        else:
            deflate = zlib.decompressobj()
            yield deflate.decompress(rest)
            database = deflate.unused_data


def hazards(database: bytes) -> tuple[float, ...]:
    """The one array of 110 ages by male and female by 75 years, with age varying fastest."""
    size = len(AGES) * 2 * len(YEARS)
    for data in objects(database):
        version, _, _, encoding = struct.unpack_from(">4i", data, 2)
        start = 18 + encoding if version == 3 else 14
        if len(data) < start + 8 + 8 * size:
            continue
        flags, length = struct.unpack_from(">2i", data, start)
        labels = data[start + 8 + 8 * size:]
        if flags & 0xFF == REAL_VECTOR and length == size and b"1940" in labels:
            if not 0 < labels.find(b"\4male") < labels.find(b"\6female") < labels.find(b"2014"):
                sys.exit("survexp.us no longer has the layout that this script expects")
            return struct.unpack_from(f">{size}d", data, start + 8)
    sys.exit("survexp.us for 1940-2014 is not in that file")


def probability(daily_hazard: float) -> str:
    """Eight decimals keep every published digit and drop the noise of the conversion."""
    return f"{-math.expm1(-DAYS_A_YEAR * daily_hazard):.8f}".rstrip("0")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    values = hazards(Path(sys.argv[1]).read_bytes())
    print(HEADING)
    for index, year in enumerate(YEARS):
        for age in AGES:
            male = index * 2 * len(AGES) + age
            print(year, age, *(probability(values[i]) for i in (male, male + len(AGES))), sep=",")


if __name__ == "__main__":
    main()
