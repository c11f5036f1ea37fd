"""Writes files that are each past one of the reader's limits, into the folder given."""

import gzip
import math
import os
import struct
import subprocess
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


def layers(stem, shape, times):
    """One shape many times over as a shapefile, and that as GDAL writes it in the other formats."""
    record = struct.pack(">2i", 1, len(shape) // 2) + shape

    def header(body_bytes):
        return struct.pack(">i20xi", 9994, 50 + body_bytes // 2) + struct.pack("<i", 1000) + shape[:4] + bytes(64)

    text(f"{stem}.shp", header(len(record) * times), record, times)
    index = b"".join(struct.pack(">2i", 50 + row * len(record) // 2, len(shape) // 2) for row in range(times))
    text(f"{stem}.shx", header(len(index)), index, 1)
    text(f"{stem}.dbf", struct.pack("<4BI2H20x11sc4xB15xc", 3, 126, 1, 1, times, 65, 2, b"eggs", b"N", 1, b"\r"), b" 1", times)
    text(f"{stem}.prj", b'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],',
         b'PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]', 1)
    for kind in ("gpkg", "fgb"):
        subprocess.run(["ogr2ogr", "-lco", "SPATIAL_INDEX=NO", f"{stem}.{kind}", f"{stem}.shp"], check=True)


def island(vertices):
    turns = [2 * math.pi * k / (vertices - 1) for k in range(vertices - 1)] + [0]
    ring = b"".join(struct.pack("<2d", -120 + math.sin(turn), 33 + math.cos(turn)) for turn in turns)
    return struct.pack("<i4d3i", 5, -121, 32, -119, 34, 1, vertices, 0) + ring


for name in ("bytes.csv", "bytes.fgb"):
    with open(name, "wb") as sparse:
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
layers("rows", struct.pack("<i2d", 1, -120.5, 33.5), 5_001_000)
layers("vertices", island(100), 50_010)
with zipfile.ZipFile("unzipped.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
    for part in ("shp", "shx", "dbf"):
        with archive.open(f"layer.{part}", "w") as member:
            for _ in range(334):
                member.write(bytes(MILLION))
