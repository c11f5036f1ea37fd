"""Writes files that are each past one of the reader's limits, into the folder given."""

import gzip
import os
import sys
import zipfile

os.chdir(sys.argv[1])
MILLION = 1_000_000


def text(name, head, piece, times):
    with open(name, "wb") as out:
        out.write(head + piece * times)


def packed(name, piece, megabytes):
    """Gzip members may follow one another, so one is packed and then repeated."""
    text(name, gzip.compress(b"a,b\n"), gzip.compress(piece * (MILLION // len(piece))), megabytes)


def workbook(name, head, piece, times):
    """The sheet alone: the limits are checked before the other parts are looked for."""
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        with book.open("xl/worksheets/sheet1.xml", "w") as out:
            out.write(b"<worksheet><sheetData>" + head)
            for _ in range(times):
                out.write(piece)


with open("bytes.csv", "wb") as sparse:
    sparse.truncate(1001 * MILLION)
packed("unzipped.csv.gz", b"1,2\n", 4000)
workbook("unzipped.xlsx", b"", b" " * MILLION, 1001)
text("rows.csv", b"line,station,note\n", b"80,60,a row of about fifty characters in all\n", 5_001_000)
workbook("rows.xlsx", b"", b"<row><c><v>1</v></c></row>" * 1000, 5001)
text("columns.csv", b"a", b",a", MILLION)
packed("field.csv.gz", b"x", 600)
workbook("field.xlsx", b"<row><c><is><t>", b"x" * MILLION, 100)
text("vertices.geojson", b'{"type":"LineString","coordinates":[', b"[-120.5,33.5],", 5_001_000)
text("vertices.wkt", b"LINESTRING (", b"-120.5 33.5,", 5_001_000)
text("nesting.geojson", b'{"coordinates":', b"[", MILLION)
workbook("nesting.xlsx", b"", b"<a>" * MILLION, 10)
