package org.swarmpca.internal.read.cell;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Writes as ISO text the dates and times that workbooks and SPSS store as numbers. */
public final class StoredDates {
  // Some 30,000 years: past any real date, and short of overflow.
  private static final double MOST_SECONDS = 1e12;

  private StoredDates() {}

  public static String after(LocalDateTime epoch, double seconds) {
    LocalDateTime moment = epoch.plusSeconds(whole(seconds));
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment);
  }

  /** A time of day, or a duration, whose hours may pass 24. */
  public static String clock(double seconds) {
    long size = Math.abs(whole(seconds));
    return String.format(
        Locale.ROOT,
        "%s%02d:%02d:%02d",
        seconds < 0 ? "-" : "",
        size / 3600,
        size / 60 % 60,
        size % 60);
  }

  private static long whole(double seconds) {
    return Math.round(Math.max(-MOST_SECONDS, Math.min(MOST_SECONDS, seconds)));
  }
}
