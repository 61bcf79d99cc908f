package org.coralcensus.models.describe;

import java.util.ArrayList;
import java.util.List;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.Seasons;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Summary;

/** Each season's matrix, and its part in the annual λ. */
public final class SeasonSection {
  private SeasonSection() {}

  public static void describe(
      Findings findings, NamedLifeCycle annual, List<String> names, Seasons seasons) {
    Answer<List<Matrix>> elasticities = Answer.of(seasons::elasticities);
    var summaries = new ArrayList<Summary>();
    for (int i = 0; i < names.size(); i++) {
      int season = i;
      String file = "season-" + (season + 1);
      Answer<Matrix> elasticity = elasticities.map(all -> all.get(season));
      summaries.add(
          new Summary()
              .put("name", names.get(season))
              .put("matrix", seasons.seasons().get(season).matrix())
              .put("elasticity", elasticity));
      annual.with(file, seasons.seasons().get(season)).writeMatrix(findings, file);
      elasticity.ifDefined(
          matrix -> {
            findings.sheet(ModelTable.matrix(file + "-elasticity", annual.labels(), matrix));
            findings.figure(
                file + "-elasticity",
                annual.heatMap(
                    "Elasticities in " + names.get(season), "Elasticity of the annual λ", matrix),
                "Each season's elasticities sum to 1.");
          });
    }
    findings.summary().put("seasons", summaries);
    findings.note(
        "The matrix is the product of "
            + names.size()
            + " seasons, which pass in this order: "
            + String.join("; ", names)
            + ".");
  }
}
