package org.coralcensus.models.describe;

import org.coralcensus.demography.matrix.Transients;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** What can happen before a population settles into growth at λ. */
public final class TransientSection {
  private TransientSection() {}

  public static void describe(Findings findings, Transients transients) {
    findings.note(
        "Before it settles, a population can run ahead of λ or fall behind. After one step it is {} to {} times what λ alone predicts, depending on the sizes that it starts from (attenuation and reactivity).",
        transients.firstStepAttenuation(),
        transients.reactivity());
    findings.ifDefined(
        () ->
            findings.note(
                "The lasting effect of its starting sizes is a factor of {} to {} (inertia).{}",
                transients.inertiaLower().get(),
                transients.inertiaUpper().get(),
                transients
                    .observed()
                    .map(
                        seen ->
                            Words.fill(" From the observed sizes it is {}.", seen.inertia().get()))
                    .orElse("")));
  }
}
