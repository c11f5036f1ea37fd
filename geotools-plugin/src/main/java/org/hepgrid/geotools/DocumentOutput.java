package org.hepgrid.geotools;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hepgrid.engine.Result;

/**
 * A process's result that is not features.
 *
 * @param type the class by which GeoServer picks an encoder
 * @param metadata hints for GeoServer, such as {@code mimeTypes}
 * @param maker gives an instance of the type, from the result and the warnings about the request
 */
record DocumentOutput(
    Class<?> type,
    String description,
    Map<String, Object> metadata,
    BiFunction<Result, List<String>, ?> maker) {

  /** A document that has no place for warnings about the request. */
  DocumentOutput(
      Class<?> type, String description, Map<String, Object> metadata, Function<Result, ?> maker) {
    this(type, description, metadata, (result, warnings) -> maker.apply(result));
  }
}
