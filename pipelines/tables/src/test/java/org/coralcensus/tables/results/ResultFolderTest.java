package org.coralcensus.tables.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  private static final Provenance MADE = new Provenance("test", Map.of(), Map.of());

  @TempDir Path parent;

  private Path publish(String... files) {
    try (ResultFolder folder = ResultFolder.open(parent.resolve("out"))) {
      Arrays.stream(files).forEach(file -> folder.write(file, file));
      folder.publish(MADE);
      return folder.target();
    }
  }

  @Test
  void publishingReplacesWhatWasOursAndLeavesNoLitter() throws IOException {
    publish("old.csv", "figures/old.svg");
    publish("new.csv");
    assertThat(FileTrees.list(parent)).containsExactly("out/new.csv", "out/provenance.json");
  }

  @Test
  void usersOwnFilesAreKept() throws IOException {
    Files.writeString(publish("figures/old.svg").resolve("figures/mine.txt"), "mine");
    assertThat(FileTrees.list(publish("new.csv")))
        .containsExactly("figures/mine.txt", "new.csv", "provenance.json");
  }

  @Test
  void closingWithoutPublishingChangesNothing() throws IOException {
    Path out = publish("old.csv");
    try (ResultFolder folder = ResultFolder.open(out)) {
      folder.write("new.csv", "");
    }
    assertThat(FileTrees.list(parent)).containsExactly("out/old.csv", "out/provenance.json");
  }

  @Test
  void nextRunFinishesASwapThatWasKilledHalfWay() throws IOException {
    Path work = Files.createDirectory(parent.resolve(".elsewhere"));
    Files.move(publish("new.csv"), work.resolve("ready"));
    Files.move(publish("old.csv", ResultFolder.CACHE + "/kept"), work.resolve("retired"));
    Files.move(work, parent.resolve(".out.work"));
    ResultFolder.open(parent.resolve("out")).close();
    assertThat(FileTrees.list(parent))
        .containsExactly(
            "out/" + ResultFolder.CACHE + "/kept", "out/new.csv", "out/provenance.json");
  }

  @Test
  void forgedRecordCannotDeleteOutsideTheFolder() throws IOException {
    Path victim = Files.writeString(parent.resolve("victim.txt"), "mine");
    Path out = publish("old.csv");
    Files.writeString(out.resolve(Provenance.FILE), MADE.json(List.of("../victim.txt")));
    publish("new.csv");
    assertThat(victim).exists();
  }
}
