package org.hepgrid.geotools;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Optional;
import org.hepgrid.engine.InputException;
import org.hepgrid.notice.Notice;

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
                        "input_takes_file",
                        "{input} takes a CSV or GeoJSON file; give features as data.",
                        input));
    try (InputStream bytes = (InputStream) type.getMethod("getInputStream").invoke(value)) {
      return bytes.readNBytes(RequestLimits.MOST_CHARACTERS + 1);
    } catch (IOException e) {
      throw new InputException(
          Notice.of(
              "input_closed",
              "{input} could not be read. GeoServer closes a file that comes by reference before a process sees it, so put its content in the request.",
              input),
          e);
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          Notice.of("input_unreadable", "{input} could not be read: {reason}", input, e.toString()),
          e);
    }
  }

  /** An output that GeoServer sends as it stands. */
  static Object of(Class<?> type, byte[] bytes, String mimeType, String extension) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "getInputStream" -> new ByteArrayInputStream(bytes);
              case "getMimeType" -> mimeType;
              case "getFileExtension" -> extension;
              case "equals" -> proxy == arguments[0];
              case "hashCode" -> System.identityHashCode(proxy);
              case "toString" -> bytes.length + " bytes of " + mimeType;
              default -> InvocationHandler.invokeDefault(proxy, method, arguments);
            });
  }

  private static Optional<Class<?>> find() {
    try {
      return Optional.of(Class.forName("org.geoserver.wps.process.RawData"));
    } catch (ClassNotFoundException notGeoServer) {
      return Optional.empty();
    }
  }
}
