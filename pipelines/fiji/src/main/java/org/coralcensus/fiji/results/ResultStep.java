package org.coralcensus.fiji.results;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.coralcensus.fiji.macro.Form;
import org.coralcensus.fiji.macro.Options;
import org.coralcensus.fiji.macro.Recording;
import org.coralcensus.fiji.screen.Act;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.FlatButton;
import org.coralcensus.fiji.screen.Job;
import org.coralcensus.fiji.screen.Picker;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.fiji.screen.Widgets;
import org.coralcensus.fiji.session.Step;
import org.coralcensus.fiji.session.Workspace;
import org.coralcensus.models.ModelKind;
import org.coralcensus.models.ModelOutcome;
import org.coralcensus.study.census.ResultTable;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.report.ModelReport;
import org.coralcensus.study.run.CensusRun;
import org.coralcensus.study.run.RunOptions;
import org.coralcensus.study.run.RunOutcome;
import org.coralcensus.tables.grid.Table;

/** Runs the census, fits a model, and shows what they found, with each warning beside its λ. */
public final class ResultStep implements Step {
  private static final Map<ModelKind, String> QUESTIONS =
      new EnumMap<>(
          Map.of(
              ModelKind.IPM, "Is the population growing? (integral projection)",
              ModelKind.MATRIX, "Is it growing, by size classes? (matrix)",
              ModelKind.GROWTH, "How fast can colonies grow? (radial growth)"));

  private static final int MOST_WARNINGS = 10;

  /** A run, with its failures and the doubts about the whole study, which no plot's doubts show. */
  private record Counted(RunOutcome outcome, List<String> warnings) {}

  private final Workspace workspace;
  private final Picker question = new Picker("", 12).fixed();
  private final Map<ModelKind, Form> forms = new EnumMap<>(ModelKind.class);
  private final JPanel outdated =
      Widgets.caution(
          Widgets.paragraph(
              "The study has been edited since. Run the census or fit the model again.", 1));
  private final JPanel model = Widgets.column();
  private final JPanel census =
      Widgets.column(
          Widgets.note(
              "Run the census to measure every colony and write the tables, figures and report. Fitting a model does that too.",
              2));
  private final JPanel panel;
  private Optional<Long> shownRevision = Optional.empty();

  public ResultStep(Workspace workspace) {
    this.workspace = workspace;
    JPanel questions = Widgets.column(Widgets.heading("Model"), question);
    for (ModelKind kind : QUESTIONS.keySet()) {
      var form =
          new Form(ModelFields.of(kind), Map.of(ModelFields.TABLE, List.of(folder().toString())));
      forms.put(kind, form);
      questions.add(form.panel());
    }
    question
        .among(
            () ->
                Stream.of(ModelKind.IPM, ModelKind.MATRIX, ModelKind.GROWTH)
                    .map(QUESTIONS::get)
                    .toList())
        .set(QUESTIONS.getOrDefault(ModelKind.IPM, ""));
    question.onChange(this::showForm);
    showForm();
    outdated.setVisible(false);
    List<FlatButton> buttons = keys().stream().map(FlatButton::new).toList();
    buttons.get(0).primary();
    JPanel left =
        Widgets.beside(Widgets.scrolling(questions), BorderLayout.SOUTH, Widgets.grid(2, buttons));
    left.setPreferredSize(new Dimension(430, 200));
    JPanel findings = Widgets.padded(new BorderLayout(), 0);
    findings.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 1, 0, 0, Colours.LINE),
            BorderFactory.createEmptyBorder(0, 14, 0, 0)));
    findings.add(Widgets.scrolling(Widgets.column(outdated, model, census)));
    panel = Widgets.beside(findings, BorderLayout.WEST, left);
  }

  @Override
  public String title() {
    return "Results";
  }

  @Override
  public JComponent panel() {
    return panel;
  }

  @Override
  public List<Act> keys() {
    return List.of(
        new Act("Run census", "R", "Only the plots that changed are redone", this::run),
        new Act("Fit model", "F", "Brings the census up to date first", this::fit));
  }

  @Override
  public void refresh() {
    outdated.setVisible(
        shownRevision.filter(revision -> revision != workspace.session().revision()).isPresent());
  }

  private void run() {
    start(
        "Running the census",
        job -> {
          Recording.record("Run Coral Census", "study=[" + folder() + "]");
          Counted outcome = runCensus(job);
          return () -> {
            if (outdated.isVisible()) {
              model.removeAll();
            }
            show(outcome);
          };
        });
  }

  private void fit() {
    ModelKind kind = kind();
    Options options = Objects.requireNonNull(forms.get(kind)).answers();
    start(
        "Fitting the model",
        job -> {
          Recording.record(ModelFitting.titleOf(kind), options.text(ModelFields.of(kind)));
          Counted counted = runCensus(job);
          ModelOutcome fitted = ModelFitting.fit(kind, options, job);
          return () -> {
            model.removeAll();
            add(model, QUESTIONS.getOrDefault(kind, ""), fitted.headlines(), fitted.warnings());
            model.add(Widgets.row(opener("Model report", fitted.report()).primary()));
            show(counted);
          };
        });
  }

  /** Edits that were asked for before the job must be in what it reads. */
  private void start(String title, Function<Job, Runnable> work) {
    workspace.submit(
        () -> {
          long revision = workspace.session().revision();
          SwingUtilities.invokeLater(
              () ->
                  Screen.guarded(
                      panel,
                      () ->
                          workspace.start(
                              title,
                              job -> {
                                Runnable show = work.apply(job);
                                return () -> {
                                  show.run();
                                  shownRevision = Optional.of(revision);
                                  refresh();
                                  panel.revalidate();
                                  panel.repaint();
                                };
                              })));
          return "";
        });
  }

  private Counted runCensus(Job job) {
    RunOutcome outcome =
        CensusRun.run(
            Study.open(folder()),
            new RunOptions(Optional.empty(), true, RunOptions.defaults().threads(), job));
    Table review = Table.read(outcome.results().resolve(ResultTable.REVIEW.fileName()));
    List<String> aboutTheStudy =
        review.rows().stream()
            .filter(
                row ->
                    row.text(review.require("plot")).isEmpty()
                        && row.text(review.require("outline")).isEmpty())
            .map(row -> Screen.plainly(row.text(review.require("why"))))
            .toList();
    return new Counted(
        outcome,
        Stream.concat(outcome.failures().stream().map(Screen::plainly), aboutTheStudy.stream())
            .distinct()
            .limit(MOST_WARNINGS)
            .toList());
  }

  private void show(Counted counted) {
    RunOutcome outcome = counted.outcome();
    census.removeAll();
    Stream<String> doubts =
        Stream.of(
                "Doubts that are not settled: " + outcome.doubts() + ". The report lists them all.")
            .filter(any -> outcome.doubts() > 0);
    add(
        census,
        "Census",
        List.of(
            "Colonies: "
                + outcome.colonies()
                + ".   Photos: "
                + outcome.photos()
                + ".   Plots: "
                + outcome.plots()
                + "."),
        Stream.concat(counted.warnings().stream(), doubts).toList());
    census.add(
        Widgets.row(
            opener("Open report", outcome.report()).primary(),
            opener("Figures and tables", outcome.results()),
            Widgets.button(
                "Show in ImageJ",
                "Opens the tables and two plots as ImageJ windows",
                () -> Screen.inBackground(() -> ResultWindows.show(outcome)))));
    for (ModelReport each : outcome.models()) {
      add(
          census,
          "The study's model “"
              + each.name()
              + "”"
              + (each.page().isPresent() ? "" : " was not fitted"),
          each.sentences(),
          each.warnings());
    }
  }

  private static void add(JPanel part, String title, List<String> findings, List<String> warnings) {
    JLabel heading = Widgets.heading(title);
    heading.setBorder(
        BorderFactory.createEmptyBorder(part.getComponentCount() == 0 ? 4 : 16, 0, 0, 0));
    part.add(heading);
    for (String finding : findings) {
      JTextArea sentence = Widgets.paragraph(finding, 1);
      sentence.setFont(Widgets.FONT.deriveFont(14f));
      part.add(sentence);
    }
    warnings.forEach(warning -> part.add(Widgets.caution(Widgets.paragraph(warning, 1))));
  }

  private static FlatButton opener(String label, Path file) {
    return Widgets.button(label, "", () -> Screen.inBackground(() -> ResultWindows.open(file)));
  }

  private void showForm() {
    forms.forEach((kind, form) -> form.panel().setVisible(kind == kind()));
  }

  private ModelKind kind() {
    return QUESTIONS.entrySet().stream()
        .filter(entry -> entry.getValue().equals(question.text()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(ModelKind.IPM);
  }

  private Path folder() {
    return workspace.session().study().folder();
  }
}
