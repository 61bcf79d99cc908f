package org.coralcensus.fiji.macro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NotBlank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  private static final List<Field> FIELDS =
      List.of(
          Field.required("study", Field.Kind.FOLDER, "Name one."),
          Field.of("threads", Field.Kind.TEXT, ""),
          Field.of("no_cache", Field.Kind.SWITCH, ""));

  @ParameterizedTest
  @ValueSource(
      strings = {"C:\\my reef\\récif", "/a/no_cache threads=9", "/a/[2013] reef", "/a/reef [old]"})
  void bracketsHoldAnyPath(String path) {
    assertThat(Options.parse("study=[" + path + "] threads=2 ", FIELDS).values())
        .containsOnly(Map.entry("study", List.of(path)), Map.entry("threads", List.of("2")));
  }

  @Property(seed = "5")
  void whatIsRecordedIsReadBack(
      @ForAll @NotBlank @Chars({'a', ' ', '=', '\\', '"', '\'', '[', 'é'}) String path,
      @ForAll boolean on) {
    var options =
        new Options(
            on
                ? Map.of("study", List.of(path), "no_cache", List.of("true"))
                : Map.of("study", List.of(path)));
    assertThat(Options.parse(options.text(FIELDS), FIELDS)).isEqualTo(options);
  }

  @ParameterizedTest
  @CsvSource({
    "stduy=x, Did you mean `study`",
    "study=my reef, goes in [brackets]",
    "study=[open, Check the brackets",
    "study, with a value",
    "no_cache=maybe, alone",
    "threads=2, `study` is missing"
  })
  void mistakesAreNamed(String text, String message) {
    assertThatThrownBy(() -> Options.parse(text, FIELDS).require(FIELDS))
        .hasMessageContaining(message);
  }

  @Test
  void aRecordedLineEscapesWindowsPaths() {
    assertThat(Recording.line("Open Study", "study=[C:\\new]"))
        .isEqualTo("run(\"Open Study\", \"study=[C:\\\\new]\");\n");
  }
}
