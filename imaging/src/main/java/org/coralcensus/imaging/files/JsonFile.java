package org.coralcensus.imaging.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coralcensus.imaging.InputException;

/** Reads users' JSON in any encoding, within limits that are checked before memory is spent. */
public final class JsonFile {

  /** These bound the time and memory that a damaged file can take. See docs/formats.md. */
  private static final long MAX_BYTES = 1L << 30;

  private static final int MAX_DEPTH = 64;
  private static final int MAX_LIST_LENGTH = 1_000_000;
  private static final long MAX_TOKENS = 20_000_000;

  /** A value as a node of the tree, and its share of the shapes that are then made from it. */
  private static final int BYTES_PER_TOKEN = 90;

  /** LabelMe stores the whole photo as one text. */
  private static final int MAX_TEXT_LENGTH = 200_000_000;

  private static final long SURELY_FITS_BYTES = 2_000_000;

  private static final ObjectMapper JSON =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_DEPTH)
                          .maxTokenCount(MAX_TOKENS)
                          .maxStringLength(MAX_TEXT_LENGTH)
                          .build())
                  .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                  .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN.
                  .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                  .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY);

  private JsonFile() {}

  public static JsonNode read(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(file, "is over the limit of 1 GB", "Split it into smaller files");
      }
      TextFile text = TextFile.of(file);
      if (text.looksGarbled()) {
        throw new InputException(
            file, "is in neither UTF-8 nor a Western code page", "Save it as UTF-8");
      }
      if (Files.size(file) > SURELY_FITS_BYTES) {
        skim(text);
      }
      try (Reader reader = text.open()) {
        JsonNode root = JSON.readTree(reader);
        if (root.isMissingNode()) {
          throw new InputException(file, "is empty", "Restore it from a backup, or save it again");
        }
        return root;
      }
    } catch (StreamConstraintsException e) {
      throw new InputException(
              file,
              "is over the limits for JSON ("
                  + MAX_DEPTH
                  + " levels deep, 20 million values and brackets)",
              "Split it into smaller files")
          .because(e);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(
              file,
              at == null
                  ? "near its end"
                  : "line " + at.getLineNr() + ", column " + at.getColumnNr(),
              "is cut short or is not JSON ("
                  + e.getOriginalMessage().split("[:(\n]", 2)[0].strip()
                  + ")",
              "Restore it from a backup, or save it again")
          .because(e);
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  /** Meets any limit or fault without building the tree. */
  private static void skim(TextFile text) throws IOException {
    long bytes = Files.size(text.path());
    try (Reader reader = text.open();
        JsonParser parser = JSON.createParser(reader)) {
      while (parser.nextToken() != null) {
        Memory.require(
            text.path(), "is too large", parser.currentTokenCount() * BYTES_PER_TOKEN + 2 * bytes);
        if (parser.getParsingContext().getEntryCount() > MAX_LIST_LENGTH) {
          throw new InputException(
              text.path(),
              "line " + parser.currentLocation().getLineNr(),
              "has a list over the limit of 1,000,000 entries or vertices",
              "Simplify the outline, or split the file");
        }
      }
    }
  }
}
