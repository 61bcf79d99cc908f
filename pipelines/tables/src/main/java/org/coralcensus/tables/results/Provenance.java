package org.coralcensus.tables.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What made a result folder. It holds no time and no absolute path, so that a rerun anywhere gives
 * the same bytes.
 *
 * @param command such as {@code run} or {@code model ipm}
 * @param inputSha256 by each input's name, or its path within the study
 */
public record Provenance(
    String command, Map<String, String> settings, Map<String, String> inputSha256) {
  public static final String FILE = "provenance.json";
  private static final int FORMAT_VERSION = 1;

  /** The record as JSON, listing the files that it covers. */
  public String json(Collection<String> files) {
    var text = new StringWriter();
    var lines = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines));
      json.writeStartObject();
      json.writeNumberField("format_version", FORMAT_VERSION);
      json.writeStringField("coralcensus_version", Version.current());
      json.writeStringField("command", command);
      writeMap(json, "settings", settings);
      writeMap(json, "input_sha256", inputSha256);
      json.writeArrayFieldStart("files");
      for (String file : new TreeSet<>(files)) {
        json.writeString(file);
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  /**
   * The files that an earlier run wrote into a folder, this record included. None if it is
   * unreadable.
   */
  public static Set<String> filesIn(Path folder) {
    Set<String> files = new HashSet<>();
    try (InputStream in = Files.newInputStream(folder.resolve(FILE));
        JsonParser json = new JsonFactory().createParser(in)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.VALUE_STRING && json.getParsingContext().inArray()) {
          files.add(json.getText());
        }
      }
      files.add(FILE);
      return files;
    } catch (IOException noEarlierRun) {
      return Set.of();
    }
  }

  /** The record in a folder of results. Empty if there is none that can be read. */
  public static Optional<Provenance> in(Path folder) {
    if (!Files.isRegularFile(folder.resolve(FILE))) {
      return Optional.empty();
    }
    try {
      JsonNode root = new ObjectMapper().readTree(folder.resolve(FILE).toFile());
      return Optional.of(
          new Provenance(
              root.path("command").asText(),
              texts(root.path("settings")),
              texts(root.path("input_sha256"))));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  private static Map<String, String> texts(JsonNode object) {
    return object.properties().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().asText()));
  }

  private static void writeMap(JsonGenerator json, String name, Map<String, String> map)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> entry : new TreeMap<>(map).entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }
}
