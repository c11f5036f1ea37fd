package org.hepgrid.geotools;

import java.util.concurrent.CancellationException;
import org.geotools.api.util.ProgressListener;
import org.geotools.util.SimpleInternationalString;
import org.hepgrid.engine.Progress;

/** Passes progress on to GeoTools, and stops the analysis when the caller cancels. */
final class ListenerProgress implements Progress {
  private final ProgressListener listener;
  private int lastPercent = -1;

  ListenerProgress(ProgressListener listener) {
    this.listener = listener;
  }

  @Override
  public void report(String task, double fraction) {
    if (listener.isCanceled()) {
      throw new CancellationException("The process was cancelled.");
    }
    // GeoServer stores each update, so only changes are sent.
    int percent = (int) (100 * fraction);
    if (percent > lastPercent) {
      lastPercent = percent;
      listener.setTask(new SimpleInternationalString(task));
      listener.progress(percent);
    }
  }
}
