package org.hepgrid.geoserver;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives tests the one {@link Server} and its {@link Layers}, which JUnit stops after the last test.
 * Skips them unless {@code -Dhepgrid.geoserver=DIR} names a server's folder.
 */
final class WithServer implements ExecutionCondition, ParameterResolver {
  private static final String FOLDER = System.getProperty("hepgrid.geoserver", "");

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    return FOLDER.isBlank()
        ? ConditionEvaluationResult.disabled("needs a GeoServer: pass -Dhepgrid.geoserver=DIR")
        : ConditionEvaluationResult.enabled(FOLDER);
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == Server.class || type == Layers.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    Server server = store.getOrComputeIfAbsent(Server.class, key -> start(), Server.class);
    return parameter.getParameter().getType() == Server.class
        ? server
        : store.getOrComputeIfAbsent(Layers.class, key -> publish(server));
  }

  private static Server start() {
    try {
      return new Server(Path.of(System.getProperty("hepgrid.startFolder", "")).resolve(FOLDER));
    } catch (Exception e) {
      throw new ParameterResolutionException("GeoServer did not start", e);
    }
  }

  private static Layers publish(Server server) {
    try {
      return new Layers(server);
    } catch (Exception e) {
      throw new ParameterResolutionException("The layers could not be published", e);
    }
  }
}
