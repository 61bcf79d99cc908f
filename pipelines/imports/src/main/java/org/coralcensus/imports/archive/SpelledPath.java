package org.coralcensus.imports.archive;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coralcensus.tables.grid.TableDate;

/**
 * A photo's path while its dates are being spelled out in full.
 *
 * @param original from the top of the archive, with forward slashes
 * @param taken by EXIF
 * @param doubts each a clause about what had to be assumed
 */
record SpelledPath(
    String original, String text, Optional<LocalDateTime> taken, List<String> doubts) {
  SpelledPath reading(String other) {
    return new SpelledPath(original, other, taken, doubts);
  }

  SpelledPath replacing(MatchResult found, String with) {
    return reading(text.substring(0, found.start()) + with + text.substring(found.end()));
  }

  SpelledPath doubting(String doubt) {
    return new SpelledPath(
        original, text, taken, Stream.concat(doubts.stream(), Stream.of(doubt)).toList());
  }

  Optional<MatchResult> find(Pattern pattern) {
    return pattern.matcher(text).results().findFirst();
  }

  /** The innermost date that its folders and name give. */
  Optional<TableDate> date() {
    return Arrays.stream(text.replaceFirst("\\.[^./]*$", "").split("/", -1))
        .flatMap(part -> NamedDate.in(part).date().stream())
        .reduce((outer, inner) -> inner);
  }
}
