package org.coralcensus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.coralcensus.fixtures.papers.PaperExample;
import org.coralcensus.models.ModelKind;
import org.coralcensus.models.ModelRun;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code coralcensus model}, which only lists the models. */
@Command(
    name = "model",
    description = "Fit growth, matrix and integral projection models to a census table.",
    footerHeading = ModelCommand.EXAMPLES,
    footer = {
      "  coralcensus model ipm results/transitions.csv --out ipm",
      "  coralcensus model example su --out su"
    })
final class ModelCommand {
  static final String EXAMPLES = "%nExamples:%n";

  private static final String CENSUS =
      "A study folder, a run's transitions.csv or census.csv, or any census table.";

  private static final List<Class<?>> MODELS =
      List.of(
          Growth.class, SizeMatrix.class, Ipm.class, Analyze.class, PowerLaw.class, Example.class);

  private ModelCommand() {}

  /** Sets up only the model that is named, since all their options cost a fifth of a second. */
  static CommandLine commandLine(String... args) {
    List<Class<?>> named =
        MODELS.stream()
            .filter(
                model ->
                    args.length > 1 && model.getAnnotation(Command.class).name().equals(args[1]))
            .toList();
    var command = new CommandLine(new ModelCommand());
    (named.isEmpty() ? MODELS : named).forEach(command::addSubcommand);
    return command;
  }

  /** A model of one census table. */
  abstract static class OfCensus extends ModelSubcommand {
    @Mixin private LayoutFlags layout = new LayoutFlags();

    OfCensus(ModelKind kind) {
      super(kind);
    }

    @Override
    Map<String, List<String>> tableFlags() {
      return layout.typed();
    }
  }

  @Command(
      name = "growth",
      description = "Separate radial growth from partial mortality (Madin et al.).",
      footerHeading = EXAMPLES,
      footer = {
        "  coralcensus model growth results/transitions.csv --out growth",
        "  coralcensus model growth areas.csv --by species --quantile 0.95 \\",
        "      --max-added-radius 20 --out growth"
      })
  static final class Growth extends OfCensus {
    @Parameters(paramLabel = "TABLE", description = CENSUS)
    private Path table = Path.of("");

    Growth() {
      super(ModelKind.GROWTH);
    }

    @Override
    List<Path> inputs() {
      return List.of(table);
    }
  }

  @Command(
      name = "matrix",
      description = "Build a matrix of size classes, by counting moves or from regressions.",
      footerHeading = EXAMPLES,
      footer = {
        "  coralcensus model matrix census.csv --breaks 0,25,50,inf --out matrix",
        "  coralcensus model matrix tracked.csv --method regression \\",
        "      --log-breaks 0.5:4:0.5 --recruitment structure --sizes sizes.csv \\",
        "      --out matrix",
        "  coralcensus model matrix heights.csv --by site --breaks 0,3,10,20,inf \\",
        "      --newborn-class --fecundity 0,0,0.003,0.09 --out matrix"
      })
  static final class SizeMatrix extends OfCensus {
    @Parameters(paramLabel = "TABLE", description = CENSUS)
    private Path table = Path.of("");

    SizeMatrix() {
      super(ModelKind.MATRIX);
    }

    @Override
    List<Path> inputs() {
      return List.of(table);
    }
  }

  @Command(
      name = "ipm",
      description = "Build an integral projection model (Elahi et al. 2016).",
      footerHeading = EXAMPLES,
      footer = {
        "  coralcensus model ipm results/transitions.csv --out ipm",
        "  coralcensus model ipm results/transitions.csv --at depth=5,15 \\",
        "      --growth-formula 'size + depth + (1|plot)' \\",
        "      --survival-formula 'size + (1|plot)' --out mixed",
        "  coralcensus model ipm corals.csv --size-scale linear --range 0.02:2.02 \\",
        "      --offspring-line -16.5,41.6 --recruit-probability 0.058 \\",
        "      --recruit-size 0.158,0.088 --out ipm"
      })
  static final class Ipm extends OfCensus {
    @Parameters(
        paramLabel = "TABLE",
        arity = "0..1",
        description = CENSUS + " Not needed if every rate is given.")
    private Optional<Path> table = Optional.empty();

    Ipm() {
      super(ModelKind.IPM);
    }

    @Override
    List<Path> inputs() {
      return table.stream().toList();
    }
  }

  @Command(
      name = "analyze",
      aliases = "analyse",
      description = "Analyse projection matrices: growth, life history and viability.",
      footerHeading = EXAMPLES,
      footer = {
        "  coralcensus model analyze 2001.csv 2002.csv 2003.csv --out viability",
        "  coralcensus model analyze north_*.csv south_*.csv \\",
        "      --population north,south --out sites",
        "  coralcensus model analyze spring.csv summer.csv autumn.csv winter.csv \\",
        "      --seasonal --out year"
      })
  static final class Analyze extends ModelSubcommand {
    @Parameters(
        paramLabel = "MATRIX",
        arity = "1..*",
        description = "Square tables: row = to, column = from. Labels are optional.")
    private List<Path> matrices = new ArrayList<>();

    @Mixin private TableFlags flags = new TableFlags();

    Analyze() {
      super(ModelKind.ANALYZE);
    }

    @Override
    List<Path> inputs() {
      return matrices;
    }

    @Override
    Map<String, List<String>> tableFlags() {
      return flags.typed();
    }
  }

  @Command(
      name = "allometry",
      description = "Fit a power law by least squares and by reduced major axis.",
      footerHeading = EXAMPLES,
      footer = "  coralcensus model allometry corals.csv --x area --y biomass --out allometry")
  static final class PowerLaw extends ModelSubcommand {
    @Parameters(paramLabel = "TABLE", description = "A table with both measures.")
    private Path table = Path.of("");

    @Mixin private TableFlags flags = new TableFlags();

    PowerLaw() {
      super(ModelKind.ALLOMETRY);
    }

    @Override
    List<Path> inputs() {
      return List.of(table);
    }

    @Override
    Map<String, List<String>> tableFlags() {
      return flags.typed();
    }
  }

  @Command(
      name = "example",
      description = "Reproduce Su (2014) or Nelsen (2008) from the figures that they print.",
      footerHeading = EXAMPLES,
      footer = {
        "  coralcensus model example su --out su",
        "  coralcensus model example nelsen --out nelsen"
      })
  static final class Example implements Callable<Integer> {
    @Parameters(paramLabel = "su|nelsen", description = "The paper.")
    private PaperExample paper = PaperExample.SU;

    @Mixin private ModelOutput output = new ModelOutput();
    @Spec private CommandSpec command = CommandSpec.create();

    @Override
    public Integer call() {
      return output.run(command, (out, execution) -> ModelRun.publish(paper, out, execution));
    }
  }
}
