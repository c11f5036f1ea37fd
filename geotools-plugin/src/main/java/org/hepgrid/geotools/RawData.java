package org.hepgrid.geotools;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.hepgrid.engine.InputException;

/**
 * GeoServer's type for bytes that it leaves alone. It is found by name, because the jar must also
 * load where there is no WPS extension, or no GeoServer.
 */
final class RawData {
  /** The interface, if this is a GeoServer with WPS. */
  static final Optional<Class<?>> TYPE = find();

  private RawData() {}

  /** The bytes of an input, up to one more than the limit. */
  static byte[] read(String input, Object value) {
    Class<?> type =
        TYPE.filter(raw -> raw.isInstance(value))
            .orElseThrow(
                () ->
                    new InputException(
                        input + " takes a CSV or GeoJSON file; give features as data."));
    try (InputStream bytes = (InputStream) type.getMethod("getInputStream").invoke(value)) {
      return bytes.readNBytes(Limits.MOST_CHARACTERS + 1);
    } catch (IOException | ReflectiveOperationException e) {
      throw new InputException(input + " could not be read: " + e, e);
    }
  }

  private static Optional<Class<?>> find() {
    try {
      return Optional.of(Class.forName("org.geoserver.wps.process.RawData"));
    } catch (ClassNotFoundException notGeoServer) {
      return Optional.empty();
    }
  }
}
