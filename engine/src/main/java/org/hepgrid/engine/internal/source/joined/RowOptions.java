package org.hepgrid.engine.internal.source.joined;

import java.util.List;

/** What the user will do with the rows once they are joined, which bears on the zeros. */
public interface RowOptions {
  /** Whether the user asked for a species, rather than a file's supplying one. */
  boolean givesSpecies();

  /** The columns by which rows are picked. */
  List<String> pickedBy();

  /** The columns over which a tow's rows are added up. */
  List<String> summedOver();

  /** The codes that stand for no value. */
  List<String> missingCodes();
}
