package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Cuts land of very many pieces from a frame. An island that touches neither the frame's edge nor
 * other land just becomes a hole. Only the rest needs an overlay, which is far slower.
 */
final class IslandCutter {
  private IslandCutter() {}

  /** The frame without land whose pieces meet, if at all, only at vertices that they share. */
  static Geometry cut(IndexedPolygons frame, List<Polygon> land) {
    STRtree edges = edgesOf(frame.polygons());
    List<Polygon> near = new ArrayList<>();
    List<Polygon> inside = new ArrayList<>();
    for (Polygon piece : land) {
      Coordinate vertex = piece.getCoordinate();
      if (!edges.query(piece.getEnvelopeInternal()).isEmpty()) {
        near.add(piece);
      } else if (frame.covers(vertex.x, vertex.y)) {
        inside.add(piece);
      }
    }
    long[] shared = sharedVertices(near, inside);
    List<Polygon> islands = new ArrayList<>();
    for (Polygon piece : inside) {
      (piece.getNumInteriorRing() > 0 || hasAny(piece, shared) ? near : islands).add(piece);
    }
    return withHoles(overlaid(frame.polygons(), near), islands);
  }

  private static STRtree edgesOf(Geometry polygons) {
    STRtree edges = new STRtree();
    Geometry rings = polygons.getBoundary();
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      Coordinate[] vertices = rings.getGeometryN(ring).getCoordinates();
      for (int k = 1; k < vertices.length; k++) {
        edges.insert(new Envelope(vertices[k - 1], vertices[k]), k);
      }
    }
    return edges;
  }

  /** The sorted keys of vertices that occur twice. A chance match only costs an overlay. */
  private static long[] sharedVertices(List<Polygon> some, List<Polygon> others) {
    List<Polygon> pieces = new ArrayList<>(some);
    pieces.addAll(others);
    long[] keys = new long[pieces.stream().mapToInt(Polygon::getNumPoints).sum()];
    int count = 0;
    for (Polygon piece : pieces) {
      Coordinate[] vertices = piece.getCoordinates();
      for (int k = 1; k < vertices.length; k++) {
        keys[count++] = keyOf(vertices[k]);
      }
    }
    Arrays.sort(keys, 0, count);
    return IntStream.range(1, count)
        .filter(k -> keys[k] == keys[k - 1])
        .mapToLong(k -> keys[k])
        .toArray();
  }

  private static boolean hasAny(Polygon piece, long[] keys) {
    for (Coordinate vertex : piece.getCoordinates()) {
      if (Arrays.binarySearch(keys, keyOf(vertex)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static long keyOf(Coordinate vertex) {
    return 31 * Double.doubleToRawLongBits(vertex.x) + Double.doubleToRawLongBits(vertex.y);
  }

  private static Geometry overlaid(Geometry outline, List<Polygon> pieces) {
    Geometry land = outline.getFactory().createMultiPolygon(GeometryFactory.toPolygonArray(pieces));
    try {
      return Land.cutFrom(outline, land);
    } catch (TopologyException crossedByProjection) {
      // Checking first would cost every frame as much again, for a fault that few planes cause.
      return Land.cutFrom(outline, Reprojection.mended(land));
    }
  }

  private static Geometry withHoles(Geometry water, List<Polygon> islands) {
    List<Basin> basins =
        IndexedPolygons.partsOf(water).stream()
            .map(part -> new Basin(part, new IndexedPointInAreaLocator(part), new ArrayList<>()))
            .toList();
    if (basins.isEmpty()) {
      return water;
    }
    // The open sea would be slow to index, so it takes the islands that are in no other basin.
    Basin openSea =
        Collections.max(basins, Comparator.comparingInt(basin -> basin.water.getNumPoints()));
    STRtree bays = new STRtree();
    for (Basin basin : basins) {
      if (!basin.equals(openSea)) {
        bays.insert(basin.water.getEnvelopeInternal(), basin);
      }
    }
    for (Polygon island : islands) {
      Basin home = openSea;
      for (Object found : bays.query(island.getEnvelopeInternal())) {
        if (found instanceof Basin bay
            && bay.locator.locate(island.getCoordinate()) == Location.INTERIOR) {
          home = bay;
        }
      }
      home.islands.add(island.getExteriorRing());
    }
    return water
        .getFactory()
        .createMultiPolygon(basins.stream().map(Basin::withIslands).toArray(Polygon[]::new));
  }

  /** A connected piece of water, and the islands that have been found in it. */
  private record Basin(Polygon water, IndexedPointInAreaLocator locator, List<LinearRing> islands) {
    Polygon withIslands() {
      List<LinearRing> holes = new ArrayList<>();
      for (int hole = 0; hole < water.getNumInteriorRing(); hole++) {
        holes.add(water.getInteriorRingN(hole));
      }
      holes.addAll(islands);
      return water
          .getFactory()
          .createPolygon(water.getExteriorRing(), GeometryFactory.toLinearRingArray(holes));
    }
  }
}
