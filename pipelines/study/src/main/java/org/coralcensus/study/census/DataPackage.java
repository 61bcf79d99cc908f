package org.coralcensus.study.census;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import org.coralcensus.study.folder.Study;

/** Describes the tables as a Frictionless tabular data package. */
public final class DataPackage {
  public static final String FILE_NAME = "datapackage.json";
  private static final int FORMAT_VERSION = 1;

  private DataPackage() {}

  public static String json(Study study) {
    Set<String> covariates = study.photos().rows().get(0).covariates().keySet();
    var mapper = new ObjectMapper();
    ObjectNode root =
        mapper
            .createObjectNode()
            .put("profile", "tabular-data-package")
            .put("name", "coral-census")
            .put("title", study.settings().title())
            .put("format_version", FORMAT_VERSION);
    ArrayNode resources = root.putArray("resources");
    for (ResultTable table : ResultTable.values()) {
      ArrayNode fields =
          resources
              .addObject()
              .put("name", table.label())
              .put("path", table.fileName())
              .put("profile", "tabular-data-resource")
              .put("description", table.description())
              .put("format", "csv")
              .put("mediatype", "text/csv")
              .put("encoding", "utf-8")
              .putObject("schema")
              .putArray("fields");
      for (ResultColumn<?> column : table.columns(covariates)) {
        ObjectNode field =
            fields
                .addObject()
                .put("name", column.name())
                .put("type", column.type())
                .put("description", column.meaning());
        if (!column.unit().isEmpty()) {
          field.put("unit", column.unit());
        }
      }
    }
    try {
      return mapper
              .writer(
                  new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
              .writeValueAsString(root)
          + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
