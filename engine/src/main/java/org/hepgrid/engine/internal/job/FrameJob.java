package org.hepgrid.engine.internal.job;

import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.frame.Frames;
import org.hepgrid.engine.internal.result.FrameTable;
import org.hepgrid.engine.internal.run.Run;

/** Gives the sampling frame. */
public final class FrameJob {
  private FrameJob() {}

  /** One row, with the frame as its geometry. */
  public static Table run(Run run) {
    return FrameTable.table(Frames.from(run, false, List::of));
  }
}
