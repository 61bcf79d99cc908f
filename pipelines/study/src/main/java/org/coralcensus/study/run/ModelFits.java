package org.coralcensus.study.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.coralcensus.figures.page.Page;
import org.coralcensus.imaging.InputException;
import org.coralcensus.models.ModelOutcome;
import org.coralcensus.study.cache.Bundle;
import org.coralcensus.study.cache.ResultCache;
import org.coralcensus.study.census.ResultTable;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.report.ModelReport;
import org.coralcensus.study.settings.StudyModel;
import org.coralcensus.tables.results.FileTrees;
import org.coralcensus.tables.results.ResultFolder;
import org.coralcensus.tables.results.Sha256;

/** Fits the models that a study's settings name to its fresh transitions, or recalls them. */
final class ModelFits {
  /** The sentences of a fit, kept in the cache beside its files. */
  private static final String HEADLINES = ".headlines";

  private static final String WARNINGS = ".warnings";

  private final ResultFolder folder;
  private final PlotWork work;
  private final RunOptions options;
  private final List<String> keys = new ArrayList<>();

  ModelFits(ResultFolder folder, PlotWork work, RunOptions options) {
    this.folder = folder;
    this.work = work;
    this.options = options;
  }

  List<String> keys() {
    return keys;
  }

  /** A model that cannot be fitted says why, and costs nothing else. */
  List<ModelReport> fit(Study study) {
    Path transitions = folder.staged(ResultTable.TRANSITIONS.fileName());
    List<StudyModel> models = study.settings().models();
    List<ModelReport> reports = new ArrayList<>();
    for (StudyModel model : models) {
      options.progress().advance("Models", reports.size(), models.size());
      String path = "models/" + model.name() + "/";
      String key =
          ResultCache.key(
              Sha256.of(transitions),
              model.name(),
              study.portable(new TreeMap<>(model.settings()).toString()),
              model.inputs().stream().map(work.inputs()::hash).toList());
      try {
        Bundle fitted =
            work.cache()
                .read(key)
                .filter(held -> options.useCache())
                .orElseGet(() -> fit(model, transitions, path, key));
        fitted
            .files()
            .forEach(
                (name, content) -> {
                  if (!name.equals(HEADLINES) && !name.equals(WARNINGS)) {
                    boolean warn = study.settings().usesProposals() && name.endsWith(".html");
                    folder.write(
                        path + name,
                        warn ? Page.withWarning(content, ProposalFile.NOTICE) : content);
                  }
                });
        keys.add(key);
        reports.add(
            new ModelReport(
                model.name(),
                Optional.of(path + "report.html"),
                fitted.text(HEADLINES).lines().toList(),
                fitted.text(WARNINGS).lines().toList()));
      } catch (InputException e) {
        reports.add(
            new ModelReport(
                model.name(),
                Optional.empty(),
                List.of(
                    study.portable(
                        String.valueOf(e.getMessage())
                            .replace(transitions.toString(), ResultTable.TRANSITIONS.fileName()))),
                List.of()));
      }
      options.progress().advance("Models", reports.size(), models.size());
    }
    return reports;
  }

  private Bundle fit(StudyModel model, Path transitions, String path, String key) {
    Path into = Objects.requireNonNull(folder.staged(path + "report.html").getParent());
    ModelOutcome outcome = model.fit(transitions, into, options.threads());
    Bundle bundle =
        Bundle.ofTexts(
            Map.of(
                HEADLINES,
                String.join("\n", outcome.headlines()),
                WARNINGS,
                String.join("\n", outcome.warnings())));
    try {
      for (String name : FileTrees.list(into)) {
        bundle.files().put(name, Files.readAllBytes(into.resolve(name)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    work.cache().write(key, bundle);
    return bundle;
  }
}
