package org.coralcensus.study.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coralcensus.models.ModelOutcome;
import org.coralcensus.study.toml.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyModelsTest {
  @TempDir Path study;

  private List<StudyModel> parse(String toml) {
    return StudyModels.parse(Section.parse(study.resolve("coralcensus.toml"), toml));
  }

  /** Three of four survive, and one recruit replaces the fourth. */
  @Test
  void settingsTakeTheFlagsNames() throws IOException {
    Path table =
        Files.writeString(
            study.resolve("transitions.csv"),
            "colony,area_cm2,area_next_cm2\na,5,6\nb,6,7\nc,7,8\nd,8,\ne,,2\n");
    StudyModel model =
        parse(
                "[[models]]\nkind = \"matrix\"\nname = \"../Size classes\"\nbreaks = [0, inf]\nsurvival_factor = 0.8\nbootstrap = 0\n")
            .get(0);
    ModelOutcome outcome = model.fit(table, study.resolve(model.name()), 1);
    assertThat(outcome.headlines()).containsExactly("all: λ is 0.850 per time step.");
    assertThat(outcome.report()).isEqualTo(study.resolve("size-classes/report.html")).exists();
  }

  @Test
  void modelsOfOneKindGetTheirOwnFoldersAndFindTablesBesideTheSettings() {
    List<StudyModel> models =
        parse(
            "[[models]]\nkind = \"ipm\"\n[[models]]\nkind = \"ipm\"\nrecruit-table = \"recruits.csv\"\n");
    assertThat(models).extracting(StudyModel::name).containsExactly("ipm", "ipm-2");
    assertThat(models.get(1).inputs()).containsExactly(study.resolve("recruits.csv"));
  }

  @Test
  void formulasAreListsAndDeviceNamesAreAvoided() {
    StudyModel model =
        parse(
                "[[models]]\nkind = \"ipm\"\nname = \"CON\"\ngrowth_formula = [\"size\", \"size + (1|plot)\"]\nat = \"plot=A,B\"\n")
            .get(0);
    assertThat(model.name()).isEqualTo("con-model");
    assertThat(model.settings())
        .containsEntry("growth-formula", "size; size + (1|plot)")
        .containsEntry("at", "plot=A,B");
  }

  @Test
  void mistakesNameTheSettingAndTheNearestRightOne() {
    assertThatThrownBy(() -> parse("[[models]]\nkind = \"imp\"\n"))
        .hasMessageContaining("kind = \"ipm\"");
    assertThatThrownBy(() -> parse("[[models]]\nkind = \"ipm\"\nmseh = 50\n"))
        .hasMessageContaining("Did you mean `mesh`");
    assertThatThrownBy(() -> parse("[[models]]\nkind = \"ipm\"\nmesh = 1\n"))
        .hasMessageContainingAll("coralcensus.toml", "`mesh`", "2 to 1000");
  }
}
