package org.coralcensus.cli;

import java.io.File;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * On Windows, Java takes its arguments in the system's code page, so that Łeba arrives as Leba and
 * 珊瑚 as question marks. Its environment arrives whole, so the launcher puts a copy there.
 */
final class WindowsArguments {
  static final String VARIABLE = "CORALCENSUS_COMMAND_LINE";

  /** A word is made of quoted stretches and of characters other than spaces. */
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*(?:\"|$)|[^\\s\"])+");

  private WindowsArguments() {}

  /** The arguments as typed. Java's own are kept where they cannot have lost anything. */
  static String[] restored(String[] fromJava, @Nullable String typed) {
    if (typed == null || typed.chars().allMatch(letter -> letter <= '~')) {
      return fromJava;
    }
    return WORD.matcher(typed)
        .results()
        .map(MatchResult::group)
        .flatMap(word -> word.contains("\"") ? Stream.of(word.replace("\"", "")) : expanded(word))
        .toArray(String[]::new);
  }

  /** Windows leaves wildcards to the program. One that matches nothing stays as it is. */
  private static Stream<String> expanded(String word) {
    int name = Math.max(word.lastIndexOf('\\'), word.lastIndexOf('/')) + 1;
    if (!word.substring(name).matches(".*[*?].*")) {
      return Stream.of(word);
    }
    String pattern =
        "(?iu)"
            + Pattern.quote(word.substring(name)).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    String[] found =
        new File(name == 0 ? "." : word.substring(0, name))
            .list((folder, file) -> file.matches(pattern));
    return found == null || found.length == 0
        ? Stream.of(word)
        : Arrays.stream(found).sorted().map(file -> word.substring(0, name) + file);
  }
}
