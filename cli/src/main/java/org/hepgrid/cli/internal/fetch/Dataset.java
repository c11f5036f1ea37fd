package org.hepgrid.cli.internal.fetch;

import java.nio.file.Path;

/** The tables that egg production needs. */
enum Dataset {
  TOWS("erdCalCOFItows", Columns.NET + ",mesh_size"),
  STATIONS("erdCalCOFIstns", Columns.VISIT + ",temperature"),
  EGGS("erdCalCOFIeggcnt", Columns.CATCH + ",egg_count"),
  LARVAE("erdCalCOFIlrvcnt", Columns.CATCH + ",larvae_count"),
  LENGTHS("erdCalCOFIlrvsiz", Columns.CATCH + ",larvae_size,larvae_count");

  private static final class Columns {
    static final String VISIT =
        "cruise,ship_code,order_occupied,time,latitude,longitude,line,station";
    static final String NET =
        VISIT + ",tow_type,tow_number,net_location,standard_haul_factor,proportion_sorted";
    static final String CATCH = NET + ",scientific_name";
  }

  private final String id;
  private final String emptyHeader;

  Dataset(String id, String emptyHeader) {
    this.id = id;
    this.emptyHeader = emptyHeader;
  }

  String id() {
    return id;
  }

  /** The header of a table with no rows, for which the server sends none. */
  String emptyHeader() {
    return emptyHeader;
  }

  Path fileIn(Path folder) {
    return folder.resolve(id + ".csv");
  }
}
