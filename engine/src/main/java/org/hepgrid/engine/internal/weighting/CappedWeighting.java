package org.hepgrid.engine.internal.weighting;

import java.util.Optional;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.tessellation.Handover;
import org.hepgrid.engine.internal.tessellation.Tessellation;
import org.locationtech.jts.geom.Geometry;

/** A station's weight is the part of its area of influence that lies within a radius of it. */
final class CappedWeighting implements Weighting {
  @Override
  public String name() {
    return "capped";
  }

  @Override
  public Optional<String> uncoveredWater() {
    return Optional.of("the water beyond --radius of every station");
  }

  @Override
  public Optional<Option> ownOption() {
    return Optional.of(Option.RADIUS);
  }

  @Override
  public Weigher prepare(Scene scene) {
    double radiusM = scene.run().number(Option.RADIUS) * 1000;
    return layout -> {
      Tessellation cells = layout.cells().within(radiusM);
      return new Weights(layout, cells::areaM2) {
        @Override
        public Handover leaveOut(int station) {
          return cells.leaveOut(station);
        }

        @Override
        public Geometry outline(int station) {
          return cells.outline(station);
        }

        @Override
        public Geometry cellInDegrees(int station) {
          return layout.frame().inDegrees(cells.polygons(station));
        }
      };
    };
  }
}
