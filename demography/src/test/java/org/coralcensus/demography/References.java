package org.coralcensus.demography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.testing.SharedData;

/** Reference results from R (quantreg, popbio) and NumPy, with the tables that they came from. */
public final class References {
  private References() {}

  public static JsonNode expected(String folder) {
    try {
      return new ObjectMapper()
          .readTree(SharedData.path("tables/" + folder + "/expected.json").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of a plain CSV file, each by its headers. */
  public static List<Map<String, String>> rows(String file) {
    try {
      List<String[]> lines =
          Files.readAllLines(SharedData.path("tables/" + file), StandardCharsets.ISO_8859_1)
              .stream()
              .filter(line -> !line.isBlank())
              .map(
                  line ->
                      Arrays.stream(line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                          .map(cell -> cell.replace("\"", ""))
                          .toArray(String[]::new))
              .toList();
      return lines.stream()
          .skip(1)
          .map(
              cells -> {
                Map<String, String> row = new LinkedHashMap<>();
                for (int i = 0; i < Math.min(cells.length, lines.get(0).length); i++) {
                  row.put(lines.get(0)[i], cells[i]);
                }
                return row;
              })
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double number(Map<String, String> row, String column) {
    String cell = row.getOrDefault(column, "").strip();
    return cell.isEmpty() || cell.equals("NA") ? Double.NaN : Double.parseDouble(cell);
  }

  public static Matrix matrix(String file) {
    return Matrix.ofRows(
        rows(file).stream()
            .map(row -> row.values().stream().skip(1).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new));
  }

  /** To one part in a million. Matrices are compared row by row. */
  public static void assertMatches(JsonNode expected, double... actual) {
    double[] wanted = flat(expected).toArray();
    assertThat(actual).hasSameSizeAs(wanted);
    for (int i = 0; i < wanted.length; i++) {
      assertThat(actual[i])
          .isCloseTo(wanted[i], within(1e-6 * Math.max(1e-3, Math.abs(wanted[i]))));
    }
  }

  private static DoubleStream flat(JsonNode node) {
    assertThat(node.isArray() || node.isNumber()).as("a reference value: %s", node).isTrue();
    return node.isArray()
        ? node.valueStream().flatMapToDouble(References::flat)
        : DoubleStream.of(node.asDouble());
  }
}
