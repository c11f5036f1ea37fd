package org.hepgrid.geoserver;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The process that returns a picture, against the command. */
@ExtendWith(WithServer.class)
class StationMapIT {
  static final String PROCESS = "StationMap";

  @Test
  void drawsTheCommandsMap(Server server, Layers layers) throws Exception {
    Path file = server.scratch().resolve("map.png");
    Command.run(
        "map",
        layers.file("nets").toString(),
        "--survey",
        "last",
        "--value",
        "eggs",
        "--out",
        file.toString());
    BufferedImage expected = ImageIO.read(file.toFile());
    BufferedImage served =
        draw(
            server,
            Execute.of(PROCESS)
                .layer("data", "nets")
                .literal("survey", "last")
                .literal("value", "eggs"));
    assertThat(served.getHeight()).isEqualTo(expected.getHeight());
    assertThat(Arrays.mismatch(pixels(served), pixels(expected)))
        .as("first unequal pixel")
        .isEqualTo(-1);
  }

  @Test
  void namesTheSurveysWhenOneIsNotThere(Server server, Layers layers) throws Exception {
    byte[] answer =
        Execute.of(PROCESS)
            .layer("data", "nets")
            .literal("survey", "1900-spring")
            .now(server, "image/png");
    assertThat(answer).asString().contains("ExceptionText", "1900-spring", "2001-");
  }

  private static BufferedImage draw(Server server, Execute request) throws Exception {
    return ImageIO.read(new ByteArrayInputStream(request.now(server, "image/png")));
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
