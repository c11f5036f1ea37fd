package org.hepgrid.engine.internal.weighting;

import java.util.Optional;
import org.hepgrid.engine.internal.survey.FullPattern;
import org.locationtech.jts.geom.Geometry;

/**
 * A station's weight is its area of influence in the full pattern, whichever stations were missed.
 * A station that is left out is one more that was missed, so nobody takes its area.
 */
final class PatternWeighting implements Weighting {
  @Override
  public String name() {
    return "pattern";
  }

  @Override
  public Optional<String> uncoveredWater() {
    return Optional.of("the cells of missed stations");
  }

  @Override
  public Weigher prepare(Scene scene) {
    FullPattern pattern = new FullPattern(scene.series(), scene.frame(), scene.run());
    return layout -> {
      FullPattern.Match match = pattern.match(layout);
      return new Weights(
          layout,
          station ->
              match.site(station) < 0 ? 0 : match.full().cells().areaM2(match.site(station))) {
        @Override
        public Geometry outline(int station) {
          return match.site(station) < 0
              ? nothing()
              : match.full().cells().outline(match.site(station));
        }

        @Override
        public Geometry cellInDegrees(int station) {
          return match.site(station) < 0
              ? nothing()
              : layout.frame().inDegrees(match.full().cells().polygons(match.site(station)));
        }

        private Geometry nothing() {
          return layout.frame().region().polygons().getFactory().createMultiPolygon();
        }
      };
    };
  }
}
