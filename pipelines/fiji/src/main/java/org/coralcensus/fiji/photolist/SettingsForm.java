package org.coralcensus.fiji.photolist;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import org.coralcensus.editing.edits.SettingsEdits;
import org.coralcensus.fiji.macro.Field;
import org.coralcensus.fiji.macro.Form;
import org.coralcensus.fiji.macro.Options;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Workspace;

/** The study's settings as plain questions. */
final class SettingsForm {
  private static final List<Field> FIELDS =
      List.of(
          text("title", "The study's title", "Census report"),
          text("census.default_taxon", "The taxon of outlines that name none", "coral"),
          text("census.recruit_limit_cm2", "The largest new colony that is a recruit (cm²)", "20"),
          text("census.stasis_percent", "The largest change in area that is stasis (%)", "5"),
          Field.of("alignment.registered", Field.Kind.SWITCH, "")
              .asking("A plot's photos are already aligned"),
          text("census.allowed_gap", "Surveys in a row that may miss a living colony", "1")
              .folded(),
          text("census.ids_from", "The first year that names colonies", "the earliest").folded(),
          Field.of("census.numbers_are_tags", Field.Kind.SWITCH, "")
              .asking("Outlines named 7, 8, … are tagged")
              .folded(),
          text("outlines.coordinates", "Outlines were drawn on the photo as", "stored")
              .suggesting(List.of("stored", "upright"))
              .folded(),
          Field.of("lens.profile", Field.Kind.FILE, "")
              .asking("The lens profile of photos that name none")
              .folded(),
          Field.of("lens.flat_port", Field.Kind.SWITCH, "")
              .asking("It was made in air, for a flat port")
              .folded(),
          text("scale.frame", "Find a frame of this size", "as in 50x50 cm").folded(),
          text("scale.checker", "Find a plate with these squares", "as in 4x4").folded(),
          text("scale.square", "The side of its squares", "as in 2.5 cm").folded(),
          text("scale.aruco", "Find ArUco markers of this family", "as in 4x4").folded(),
          text("scale.marker", "The side of those markers", "as in 5 cm").folded());

  private final Workspace workspace;
  private final Form form = new Form(FIELDS);
  private final JComponent panel;
  private Map<String, String> saved = Map.of();

  SettingsForm(Workspace workspace) {
    this.workspace = workspace;
    panel =
        Widgets.beside(
            Widgets.scrolling(Widgets.column(Widgets.heading("Settings"), form.panel())),
            BorderLayout.SOUTH,
            Widgets.row(Widgets.button("Save settings", "", this::save)));
    panel.setPreferredSize(new Dimension(330, 200));
  }

  JComponent panel() {
    return panel;
  }

  /** Not for Swing's thread. What is being typed stays, unless the file has changed. */
  void load() {
    Map<String, String> values =
        FIELDS.stream()
            .collect(Collectors.toMap(Field::key, field -> edits().valueOf(field.key())));
    Screen.later(
        () -> {
          if (!values.equals(saved)) {
            saved = values;
            values.forEach(form::set);
          }
        });
  }

  private void save() {
    Options answers = form.answers();
    Map<String, String> changed = new TreeMap<>();
    FIELDS.forEach(field -> changed.put(field.key(), answers.one(field.key()).orElse("")));
    changed.entrySet().removeAll(saved.entrySet());
    workspace.submit(
        () -> {
          edits().set(changed);
          workspace.session().reload();
          return "Saved the settings.";
        });
  }

  private SettingsEdits edits() {
    return new SettingsEdits(workspace.session().study().folder(), workspace.session().history());
  }

  private static Field text(String key, String question, String usual) {
    return Field.of(key, Field.Kind.TEXT, "").asking(question).hinting(usual);
  }
}
