package org.coralcensus.study.report;

import com.samskivert.mustache.Escapers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coralcensus.study.census.ReviewItem;
import org.coralcensus.tracking.census.Doubt;

/** One doubt as the report shows it. {@code why}, {@code how} and {@code crops} are markup. */
record ReviewCard(String what, boolean grave, String where, String why, String how, String crops) {
  static ReviewCard of(ReviewItem item, String crops) {
    return new ReviewCard(
        Captions.of(item.kind()),
        item.kind().compareTo(Doubt.Kind.TOTAL_LOSS) <= 0,
        item.where(),
        withCode(item.why()),
        withCode(item.how()),
        crops);
  }

  /** Escapes text, and sets what stands between backticks as code. */
  private static String withCode(String text) {
    return Pattern.compile("`([^`]*)`|[^`]+|`")
        .matcher(text)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    part.group(1) == null
                        ? escaped(part.group())
                        : "<code>" + escaped(part.group(1)) + "</code>"));
  }

  private static String escaped(String text) {
    return Escapers.HTML.escape(text);
  }
}
