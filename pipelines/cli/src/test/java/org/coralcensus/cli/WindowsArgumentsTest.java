package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
  private static final String[] DAMAGED = {"run", "??"};

  @Test
  void lettersOutsideTheCodePageAreRestored() {
    assertThat(WindowsArguments.restored(DAMAGED, "run  \"C:\\珊瑚 & Łeba\\\" --out=\"a b\""))
        .containsExactly("run", "C:\\珊瑚 & Łeba\\", "--out=a b");
    assertThat(WindowsArguments.restored(DAMAGED, "run plain")).isSameAs(DAMAGED);
  }

  @Test
  void wildcardsAreStillExpanded(@TempDir Path folder) throws IOException {
    assumeFalse(folder.toString().contains(" "));
    for (String name : List.of("b.csv", "a.CSV", "c.txt")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(WindowsArguments.restored(DAMAGED, "λ " + folder + "/*.csv"))
        .containsExactly("λ", folder + "/a.CSV", folder + "/b.csv");
  }
}
