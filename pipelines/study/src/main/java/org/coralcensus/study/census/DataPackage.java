package org.coralcensus.study.census;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Describes the tables as a Frictionless tabular data package. */
public final class DataPackage {
  public static final String FILE_NAME = "datapackage.json";
  private static final int FORMAT_VERSION = 1;

  private DataPackage() {}

  public static String json(String title) {
    var mapper = new ObjectMapper();
    ObjectNode root =
        mapper
            .createObjectNode()
            .put("profile", "tabular-data-package")
            .put("name", "coral-census")
            .put("title", title)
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
      table
          .fields()
          .forEach(
              field ->
                  fields
                      .addObject()
                      .put("name", field.name())
                      .put("type", field.type())
                      .put("description", field.description()));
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
