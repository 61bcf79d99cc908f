package org.coralcensus.figures.page;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * A Mustache template kept beside a class. {@code {{name}}} is escaped, and a name that the context
 * lacks is an error. Use {@code {{{name}}}} only for markup made here, such as a figure. Empty
 * strings and empty lists skip their sections.
 */
public final class Template {
  private final com.samskivert.mustache.Template compiled;

  private Template(com.samskivert.mustache.Template compiled) {
    this.compiled = compiled;
  }

  /** Partials such as {@code {{>row.html}}} are looked for in the same package. */
  public static Template beside(Class<?> owner, String name) {
    return new Template(
        Mustache.compiler()
            .emptyStringIsFalse(true)
            .withLoader(partial -> new StringReader(resource(owner, partial)))
            .compile(resource(owner, name)));
  }

  /** The context is a record or a map. Format numbers beforehand. */
  public String render(Object context) {
    return compiled.execute(context);
  }

  /** The text of a file kept beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
