package org.hepgrid.engine.internal.source;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hepgrid.engine.internal.source.position.PositionOptions;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.CruiseChoice;
import org.hepgrid.survey.internal.Season;
import org.hepgrid.survey.internal.SideChoice;
import org.hepgrid.survey.internal.ZeroChoice;

/** The user's word on tows. A reader asks only where the answer makes a difference. */
public interface TowOptions extends PositionOptions {
  /** What to do with a net that the count files list twice. */
  enum Duplicates {
    STOP,
    SUM,
    DROP
  }

  /** The species to take. */
  Optional<String> species();

  /** The codes of the gears that count, in upper case; empty if the user named none. */
  Set<String> gears();

  /** Which port nets count. */
  SideChoice sides();

  /** What an omitted tow means. */
  ZeroChoice zeros();

  /** The rule for a repeated net. */
  Duplicates duplicates();

  /** The temperature for cruises that have none. */
  OptionalDouble temperatureC();

  /** The columns that split the rows into surveys; empty to split them by season. */
  List<String> by();

  /** The columns that the user picks rows by. */
  List<String> pickedColumns();

  /** The columns over which a tow's rows are added up. */
  List<String> summedColumns();

  /** Whether the seasons were chosen, and are not merely CalCOFI's. */
  boolean choosesSeasons();

  /** The seasons. */
  List<Season> seasons();

  /** The cruises that were listed by hand. */
  List<CruiseChoice.Listed> cruises();

  /** The offset of local time: the user's, or else that of where these tows are. */
  ZoneOffset localOffset(List<Tow> tows);
}
