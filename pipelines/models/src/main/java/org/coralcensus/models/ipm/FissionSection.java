package org.coralcensus.models.ipm;

import java.util.List;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.ipm.Fission;
import org.coralcensus.demography.ipm.KernelAnalysis;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.FateColour;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Summary;
import org.coralcensus.models.report.Words;

/** How patches split, and what that adds to λ. */
record FissionSection(Findings findings, SizeLabels labels) {
  /** The usual rule of ten events for each coefficient (Harrell 2001). */
  private static final int FEW_EVENTS = 20;

  void describe(Fission fission, KernelAnalysis analysis, List<ScaledTransition> census) {
    Answer<Double> elasticity = Answer.of(() -> analysis.elasticityOf(fission));
    findings.put("fission", new Summary().putAll(fission).put("elasticity", elasticity));
    findings.say(
        "This λ counts patches, not colonies: {} split into {} pieces{}.",
        Words.count(fission.events(), "patch", "patches"),
        fission.pieces(),
        elasticity
            .value()
            .map(share -> ", which hold " + Words.percent(share) + " of the elasticity of λ")
            .orElse(""));
    findings.note(
        "Only intervals that start as one patch are fitted, since only there is each piece's parent known. That leaves out {} known fates.",
        fission.leftOut());
    findings.note(
        "Fusion needs two patches, so no linear kernel can hold it. Fusions seen, counting colonies that ended in fewer patches: {}. Leaving them out overstates the number of patches.",
        fission.fusions());
    findings.warnIf(
        fission.events() < FEW_EVENTS,
        fission.events() == 0
            ? "No patch split, so this kernel has no fission."
            : "Fission rests on only {} splits, so its rates are rough.",
        fission.events());
    findings.warnIf(
        fission.penalised(),
        "Size alone separates the patches that split, or that split into more than two, from the rest. That fit is penalised, and the data do not settle its steepness.");
    if (fission.events() > 0) {
      findings.note(
          "A survivor splits with a logit of {}, into {} pieces. A piece's z is {}, with an sd of {}.",
          fission.chance().get(),
          fission.count().value().map(line -> Words.fill("2 + exp({})", line)).orElse("2"),
          fission.pieceSize().get(),
          fission.pieceSd().get());
      draw(fission, analysis.kernel().scale(), census);
    }
  }

  private void draw(Fission fission, SizeScale scale, List<ScaledTransition> census) {
    List<ScaledTransition> survivors = Fission.survivors(census);
    double[] z = Charts.across(Sample.column(survivors, ScaledTransition::z));
    double[] x = Charts.map(z, scale::undo);
    Ink ink = FateColour.FISSION.ink();

    findings.figure(
        "fission-chance",
        Figure.of(
            "Which patches split",
            labels.axis(scale),
            Axis.linear("Chance that a survivor splits").between(-0.04, 1.04),
            Charts.colonies(
                "split (1) or not (0)", ink, survivors, one -> Fission.piecesOf(one) > 1 ? 1 : 0),
            new Layer.Line("fit", Ink.BLACK, false, x, Charts.map(z, fission::chanceAt))),
        "Logistic regression of splitting on size.");
    findings.figure(
        "fission-count",
        Figure.of(
            "How many pieces",
            labels.axis(scale),
            Axis.linear("Pieces").from(0),
            Charts.colonies(
                "",
                ink,
                ScaledTransition.those(survivors, one -> Fission.piecesOf(one) > 1),
                Fission::piecesOf),
            new Layer.Line("fit", Ink.BLACK, false, x, Charts.map(z, fission::piecesAt))),
        "The number stops rising beyond the largest patch that split.");
    findings.figure(
        "fission-sizes",
        Figure.of(
            "How large the pieces are",
            labels.axis(scale),
            labels.nextAxis(scale),
            Charts.colonies(
                "", ink, Fission.pieceRows(census, scale), one -> scale.undo(one.zNext())),
            new Layer.Line(
                "mean",
                Ink.BLACK,
                false,
                x,
                Charts.map(z, at -> scale.undo(fission.pieceSize().get().at(at)))),
            new Layer.Diagonal("as large as the parent")),
        "Each point is a piece, against the size of the patch that it came from.");
  }
}
