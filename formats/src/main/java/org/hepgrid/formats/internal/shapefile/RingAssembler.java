package org.hepgrid.formats.internal.shapefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hepgrid.formats.internal.layer.LayerBuilder;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Sorts a record's rings into polygons. They come in any order, and not every writer winds holes
 * anticlockwise as it should, so a ring directly inside a shell is a hole whichever way it runs.
 */
final class RingAssembler {
  private static final class Ring {
    final LinearRing line;
    final double area;
    final IndexedPointInAreaLocator inside;
    // This ring and then its holes; empty if it is itself a hole.
    final List<LinearRing> polygon = new ArrayList<>();

    Ring(LinearRing line) {
      this.line = line;
      area = Area.ofRing(line.getCoordinates());
      inside = new IndexedPointInAreaLocator(line);
    }

    boolean holds(Ring other) {
      return area > other.area
          && line.getEnvelopeInternal().covers(other.line.getEnvelopeInternal())
          && Arrays.stream(other.line.getCoordinates())
              .allMatch(vertex -> inside.locate(vertex) != Location.EXTERIOR);
    }

    /** A ring whose vertices are all on this one may fill a bay of it. */
    boolean surrounds(Ring other) {
      return holds(other)
          && (Arrays.stream(other.line.getCoordinates())
                  .anyMatch(vertex -> inside.locate(vertex) == Location.INTERIOR)
              || Orientation.isCCW(other.line.getCoordinates()));
    }
  }

  private RingAssembler() {}

  static Geometry assemble(List<LinearRing> lines, LayerBuilder layer) {
    if (lines.size() < 2) {
      return LayerBuilder.polygon(lines);
    }
    List<Ring> rings = lines.stream().map(Ring::new).toList();
    STRtree tree = new STRtree();
    rings.forEach(ring -> tree.insert(ring.line.getEnvelopeInternal(), ring));
    for (Ring ring : rings.stream().sorted(Comparator.comparingDouble(one -> -one.area)).toList()) {
      List<?> near = tree.query(new Envelope(ring.line.getCoordinate()));
      Optional<Ring> shell =
          near.stream()
              .map(Ring.class::cast)
              .sorted(Comparator.comparingDouble(one -> one.area))
              .filter(one -> one.surrounds(ring))
              .findFirst()
              .filter(one -> !one.polygon.isEmpty());
      shell.orElse(ring).polygon.add(ring.line);
      if (shell.isPresent() && !Orientation.isCCW(ring.line.getCoordinates())) {
        layer.notice(
            "clockwise_hole", "a clockwise ring lies inside a shell, and is read as a hole.");
      }
    }
    return LayerBuilder.SHAPES.buildGeometry(
        rings.stream()
            .filter(ring -> !ring.polygon.isEmpty())
            .map(ring -> LayerBuilder.polygon(ring.polygon))
            .toList());
  }
}
