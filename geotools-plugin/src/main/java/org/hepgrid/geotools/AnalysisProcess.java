package org.hepgrid.geotools;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.process.ProcessException;
import org.geotools.process.RenderingProcess;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Progress;
import org.hepgrid.engine.Result;
import org.jspecify.annotations.Nullable;

/** Runs one analysis. It computes everything before it returns, so that any failure is reported. */
record AnalysisProcess(ProcessDefinition process) implements RenderingProcess {

  /**
   * A cell depends on stations outside the tile, so a map reads them all. The renderer's own query
   * also holds filters on our result's attributes, which the layer lacks. GeoServer adds CQL_FILTER
   * itself.
   */
  @Override
  public Query invertQuery(Map<String, Object> inputs, Query target, GridGeometry grid) {
    return new Query();
  }

  @Override
  public GridGeometry invertGridGeometry(
      Map<String, Object> inputs, Query target, GridGeometry grid) {
    return grid;
  }

  @Override
  public Map<String, Object> execute(
      Map<String, Object> inputs, @Nullable ProgressListener listener) {
    Progress progress = listener == null ? Progress.NONE : new ListenerProgress(listener);
    try {
      Request request = new Request(process, inputs, progress);
      Result result = process.analysis().run(request.data(), request.settings(), progress);
      Map<String, Object> outputs = new HashMap<>();
      DocumentOutput document = process.document();
      outputs.put(
          Parameters.RESULT,
          document == null
              ? ResultFeatures.of(process, request, result, progress)
              : document.maker().apply(result, request.integerWarnings()));
      return outputs;
    } catch (InputException e) {
      // With a cause, GeoServer would print the message twice, and a class name with it.
      throw new ProcessException(Parameters.word(e.notice()));
    } catch (CancellationException e) {
      throw new ProcessException(String.valueOf(e.getMessage()));
    }
  }
}
