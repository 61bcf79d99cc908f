package org.coralcensus.demography.ipm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.growth.RadialKernel;
import org.coralcensus.demography.vital.Survival;

/** One of the numbers that make up a kernel. */
public record KernelParameter(
    @Meaning("Its name; lines are in z") String parameter, @Meaning("Its value") Estimate value) {
  public static List<KernelParameter> allOf(Replicates<IpmFit> replicates) {
    Kernel kernel = replicates.original().kernel();
    var all = new LinkedHashMap<String, ToDoubleFunction<Kernel>>();
    if (kernel.growth() instanceof Growth.Radial) {
      Function<Kernel, RadialKernel> radial = one -> ((Growth.Radial) one.growth()).kernel();
      all.put("added_radius_cm", one -> radial.apply(one).addedRadius());
      all.put("shape1", one -> radial.apply(one).kept().shape1());
      all.put("shape2", one -> radial.apply(one).kept().shape2());
    } else if (kernel.growth() instanceof Growth.Linear) {
      all.put("growth_int", one -> one.normalGrowth().mean().intercept());
      all.put("growth_slope", one -> one.normalGrowth().mean().slope());
      all.put("growth_sd", one -> one.normalGrowth().sd());
    }
    if (kernel.survival() instanceof Survival) {
      all.put("surv_int", one -> logit(one).intercept());
      all.put("surv_slope", one -> logit(one).slope());
    }
    all.put("recruit_mean", one -> one.fecundity().recruitSize().get().mean());
    all.put("recruit_sd", one -> one.fecundity().recruitSize().get().sd());
    boolean embryos = kernel.fecundity().offspring().isPresent();
    if (embryos) {
      all.put("embryo_int", one -> one.fecundity().offspring().orElseThrow().intercept());
      all.put("embryo_slope", one -> one.fecundity().offspring().orElseThrow().slope());
    }
    all.put(embryos ? "p_recruit" : "q", one -> one.fecundity().rate());
    return all.entrySet().stream()
        .map(
            entry ->
                new KernelParameter(
                    entry.getKey(),
                    replicates.estimate(fit -> entry.getValue().applyAsDouble(fit.kernel()))))
        .toList();
  }

  private static Line logit(Kernel kernel) {
    UndefinedException.unless(!kernel.survival().equals(Survival.CERTAIN), "no colony died");
    return ((Survival) kernel.survival()).logit();
  }
}
