package org.coralcensus.editing.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.settings.Settings;
import org.coralcensus.tracking.plot.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListAndSettingsEditsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "x-UTF-16LE-BOM"})
  void aCellChangesAndTheListKeepsItsOwnManner(String encoding) throws IOException {
    String text =
        "File;Quadrat;Year;mm/px;Diver\r\na.jpg;Q1;2013;0,5;Zoé\r\nb.jpg;Q1;;0,5;Zoé\r\nc.jpg;Q2;2014;0,5;Léa\r\n";
    Path list = Files.writeString(folder.resolve("photos.csv"), text, Charset.forName(encoding));
    var history = new History(folder);
    var edits = new PhotoListEdits(Study.open(folder), history);
    assertThat(edits.read().columns()).endsWith("Diver");
    assertThat(edits.read().lines().get(1).fault()).startsWith("has no date");

    edits.set(Set.of(1), "date", "2014");

    Study mended = Study.open(folder);
    assertThat(mended.photos().rows())
        .extracting(PhotoRow::photo, PhotoRow::dateAsWritten, row -> row.mmPerPx().orElseThrow())
        .containsExactly(
            tuple("a.jpg", "2013", 0.5), tuple("b.jpg", "2014", 0.5), tuple("c.jpg", "2014", 0.5));
    assertThat(Files.readString(list, Charset.forName(encoding)).replace("\"", ""))
        .isEqualTo(text.replace(";;", ";2014;"));
    history.undo();
    assertThat(list).hasBinaryContent(text.getBytes(Charset.forName(encoding)));
  }

  @Test
  void aColumnOfTheStudysOwnReachesItsRows() throws IOException {
    Files.writeString(
        folder.resolve("photos.csv"),
        "photo;plot;date;mm_per_px\na.jpg;Q;2013;0,625\nb.jpg;Q;2014;1,250\nc.jpg;R;2014;0,625\n");
    var edits = new PhotoListEdits(Study.open(folder), new History(folder));
    edits.addColumn("depth");
    edits.set(Set.of(0, 1), "depth", "7");
    edits.remove(Set.of(2));

    assertThat(Study.open(folder).photos().rows())
        .extracting(row -> row.covariates().get("depth"), row -> row.mmPerPx().orElseThrow())
        .containsExactly(tuple("7", 0.625), tuple("7", 1.25));
  }

  @Test
  void settingsChangeAmongTheirCommentsAndNonsenseChangesNothing() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("coralcensus.toml"),
            "# mine\n[census]\nstasis_percent = 9\nallowed_gap = 3\n\n[[models]]\nkind = \"ipm\"\n");
    var edits = new SettingsEdits(folder, new History(folder));

    edits.set(
        Map.of(
            "title",
            "Reef \"A\"",
            "census.stasis_percent",
            "7.5",
            "census.allowed_gap",
            "",
            "alignment.registered",
            "true"));

    Settings settings = Settings.of(folder);
    assertThat(settings.title()).isEqualTo("Reef \"A\"");
    assertThat(settings.rules())
        .extracting(Rules::stasisShare, Rules::allowedGap, Rules::registered)
        .containsExactly(0.075, 1, true);
    assertThat(settings.models()).hasSize(1);
    String saved = Files.readString(file);
    assertThat(saved).contains("# mine");
    assertThatThrownBy(() -> edits.set(Map.of("census.stasis_percent", "lots")))
        .hasMessageContaining("stasis_percent");
    assertThat(file).hasContent(saved);
  }
}
