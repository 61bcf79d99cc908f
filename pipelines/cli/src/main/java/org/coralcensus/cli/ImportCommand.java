package org.coralcensus.cli;

import picocli.CommandLine.Command;

/** Lists the imports. */
@Command(
    name = "import",
    description = "Bring in outlines and tables from other programs.",
    subcommands = {
      ImportOutlines.TagLab.class,
      ImportOutlines.Madin.class,
      ImportOutlines.Xy.class,
      ImportOutlines.LabelMe.class,
      ImportLayers.Shapefile.class,
      ImportLayers.GeoPackage.class,
      ImportLayers.GeoJson.class,
      ImportMasks.Labels.class,
      ImportMasks.Coco.class,
      ImportLens.class,
      ImportTables.Census.class,
      ImportTables.Sizes.class,
    })
final class ImportCommand {}
