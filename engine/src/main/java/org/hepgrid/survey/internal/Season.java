package org.hepgrid.survey.internal;

import java.time.LocalDateTime;

/** A season and its months, from 1. One that runs past December belongs to the year of its end. */
public record Season(String name, int firstMonth, int lastMonth) {
  /** Whether a month, from 1, is one of its own. */
  public boolean holds(int month) {
    return firstMonth <= lastMonth
        ? month >= firstMonth && month <= lastMonth
        : month >= firstMonth || month <= lastMonth;
  }

  long yearOf(LocalDateTime time) {
    return time.getMonthValue() > lastMonth ? time.getYear() + 1 : time.getYear();
  }

  /** The mean of its first and last month; below 1 if it lies mostly in the year before. */
  public double middleMonth() {
    return ((firstMonth > lastMonth ? firstMonth - 12 : firstMonth) + lastMonth) / 2.0;
  }

  /** As in "winter=1" or "spring=3-5". */
  @Override
  public String toString() {
    return name + "=" + firstMonth + (lastMonth == firstMonth ? "" : "-" + lastMonth);
  }
}
