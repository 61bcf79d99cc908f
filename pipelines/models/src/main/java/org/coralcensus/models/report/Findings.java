package org.coralcensus.models.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.imaging.InputException;

/** Collects what a model found about one group, or about several together. */
public final class Findings {
  /** A check warns below this p, which is stricter than 0.05 since a report makes many. */
  public static final double WARNING_P = 0.01;

  /** A figure of the results, or one that checks the fit. */
  record CaptionedFigure(String name, Figure figure, String caption, boolean isCheck) {}

  /** A number for the top of the report, and for the table of all groups. */
  record Headline(String key, String label, Estimate estimate, DoubleFunction<String> format) {}

  private final String name;
  private final Summary summary = new Summary();
  private final List<String> sentences = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Headline> headlines = new ArrayList<>();
  private final List<CaptionedFigure> figures = new ArrayList<>();
  private final List<ModelTable> tables = new ArrayList<>();
  private boolean failed;

  public Findings(String name) {
    this.name = name;
  }

  /**
   * Whatever goes wrong here costs this group alone, and what was found until then is kept.
   *
   * @param key of the group's main figure, which says why it is missing
   * @param label names that figure at the start of a sentence
   */
  public static Findings of(String name, String key, String label, Consumer<Findings> work) {
    var findings = new Findings(name);
    try {
      work.accept(findings);
    } catch (UndefinedException e) {
      findings.giveUp(key, label, e.reason());
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      findings.fail(key, label, "of an unexpected fault (" + e + "); please report it");
    }
    return findings;
  }

  /** The group could not be read or worked on, which is more than its data being thin. */
  public void fail(String key, String label, String reason) {
    failed = true;
    giveUp(key, label, reason);
  }

  private void giveUp(String key, String label, String reason) {
    if (headlines.stream().anyMatch(headline -> headline.key().equals(key))) {
      warn("The remaining results are undefined, because " + reason + ".");
    } else {
      headline(key, label, Estimate.undefined(reason), Words::number);
      sentences.add(0, label + " is undefined, because " + reason + ".");
    }
  }

  /** Runs a part of the report that is left out when what it shows is undefined. */
  public void ifDefined(Runnable part) {
    Answer.of(
        () -> {
          part.run();
          return true;
        });
  }

  public void headline(String key, String label, Estimate estimate, DoubleFunction<String> format) {
    summary.put(key, estimate);
    headlines.add(new Headline(key, label, estimate, format));
  }

  /** Here and below, the values fill the text as in {@link Words#fill}. */
  public void say(String sentence, Object... values) {
    sentences.add(Words.fill(sentence, values));
  }

  public void warn(String warning, Object... values) {
    warnings.add(Words.fill(warning, values));
  }

  public void warnIf(boolean applies, String warning, Object... values) {
    if (applies) {
      warn(warning, values);
    }
  }

  /** A fitted equation, or a fact about how this group's data were used. */
  public void note(String note, Object... values) {
    notes.add(Words.fill(note, values));
  }

  /** Every component of a result record becomes a key of summary.json. */
  public <R extends Record> R add(R result) {
    summary.putAll(result);
    return result;
  }

  public void put(String key, Object value) {
    summary.put(key, value);
  }

  /** See {@link ModelTable#of}. */
  public <R extends Record> ModelTable table(
      String file, String title, Class<R> type, List<R> rows) {
    ModelTable table = ModelTable.of(file, title, type, rows);
    table(table);
    return table;
  }

  public void figure(String file, Figure figure, String caption) {
    figures.add(new CaptionedFigure(file, figure, caption, false));
  }

  public void check(String file, Figure figure, String caption) {
    figures.add(new CaptionedFigure(file, figure, caption, true));
  }

  public void table(ModelTable table) {
    tables.add(table);
  }

  public String name() {
    return name;
  }

  Summary summary() {
    return summary;
  }

  List<String> sentences() {
    return sentences;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  List<Headline> headlines() {
    return headlines;
  }

  List<CaptionedFigure> figures() {
    return figures;
  }

  List<ModelTable> tables() {
    return tables;
  }

  boolean failed() {
    return failed;
  }

  Summary entry() {
    return new Summary()
        .put("name", name)
        .putAll(summary)
        .put("findings", sentences)
        .put("warnings", warnings());
  }
}
