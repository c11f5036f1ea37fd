package org.hepgrid.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program written against a release must work in every later one. */
class SurfaceTest {
  private static final Path RECORD = Path.of("../.ci/public-surface.txt");

  @Test
  void nothingRecordedIsRemovedOrChangedAndNothingIsPromisedByAccident(@TempDir Path folder)
      throws IOException {
    SortedSet<String> today = Surface.of(Workbench.in(folder));
    SortedSet<String> recorded = new TreeSet<>(Files.readAllLines(RECORD));
    if (Boolean.getBoolean("hepgrid.promise")) {
      recorded.addAll(today);
      Files.write(RECORD, recorded);
    }
    assertThat(recorded.stream().filter(fact -> !today.contains(fact)))
        .as("promised, but removed or changed")
        .isEmpty();
    assertThat(today.stream().filter(fact -> !recorded.contains(fact)))
        .as("new: hide it, or record it for good with -Dhepgrid.promise=true")
        .isEmpty();
  }
}
