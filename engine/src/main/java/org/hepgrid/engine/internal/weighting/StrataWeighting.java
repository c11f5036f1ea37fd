package org.hepgrid.engine.internal.weighting;

import java.util.Optional;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.frame.Strata;

/** A station's weight is its stratum's area ÷ the stations in it, as in Lo 1985. */
final class StrataWeighting implements Weighting {
  @Override
  public String name() {
    return "strata";
  }

  @Override
  public Optional<String> obstacle(Scene scene) {
    return Strata.areKnown(scene.frame(), scene.run())
        ? Optional.empty()
        : Optional.of("away from the CalCOFI grid they need --strata");
  }

  @Override
  public Optional<String> uncoveredWater() {
    return Optional.of("strata with no station, and any water in no stratum");
  }

  @Override
  public Optional<Option> ownOption() {
    return Optional.of(Option.STRATA);
  }

  @Override
  public Weigher prepare(Scene scene) {
    Strata strata = Strata.from(scene.frame(), scene.run());
    return layout -> {
      int[] strataOf =
          layout.stations().stream().mapToInt(station -> strata.at(station.position())).toArray();
      int[] counts = new int[strata.size()];
      for (int station = 0; station < strataOf.length; station++) {
        if (strataOf[station] == Strata.NONE) {
          scene
              .run()
              .notice(
                  "Warning: station "
                      + layout.stations().get(station).place().label()
                      + " is in no stratum, and has no weight.");
        } else {
          counts[strataOf[station]]++;
        }
      }
      return new Weights(
          layout,
          station ->
              strataOf[station] == Strata.NONE
                  ? 0
                  : strata.areaM2(strataOf[station]) / counts[strataOf[station]]) {
        @Override
        public int group(int station) {
          return strataOf[station] == Strata.NONE ? NO_GROUP : strataOf[station];
        }
      };
    };
  }
}
