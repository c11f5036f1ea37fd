package org.hepgrid.geotools;

import java.util.Map;
import java.util.function.Function;
import org.hepgrid.engine.Result;

/**
 * A process's result that is not features.
 *
 * @param type the class by which GeoServer picks an encoder
 * @param metadata hints for GeoServer, such as {@code mimeTypes}
 * @param maker gives an instance of the type
 */
record Document(
    Class<?> type, String description, Map<String, Object> metadata, Function<Result, ?> maker) {}
