package org.coralcensus.imaging.weights;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.coralcensus.imaging.InputException;

/**
 * Brings one file from Hugging Face, or from the mirror that {@code HF_ENDPOINT} names. It uses
 * {@link HttpURLConnection}, since Java's newer client has no timeout for a body that stalls.
 */
final class HubDownload {
  private static final String HUB = "https://huggingface.co";
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final int MOST_REDIRECTS = 8;
  private static final int CONNECT_TIMEOUT_MS = 10_000;

  /** Seconds, unless HF_HUB_DOWNLOAD_TIMEOUT says otherwise. Ship and island links are slow. */
  private static final int STALL_SECONDS = 60;

  private final PublishedModel model;
  private final Map<String, String> environment;

  HubDownload(PublishedModel model, Map<String, String> environment) {
    this.model = model;
    this.environment = environment;
  }

  /** Adds to {@code part} what it lacks. A broken connection is retried while it gets further. */
  void complete(Path part, DownloadProgress progress) throws IOException {
    if (Set.of("1", "true", "yes", "on")
        .contains(environment.getOrDefault("HF_HUB_OFFLINE", "").toLowerCase(Locale.ROOT))) {
      throw new InputException(
          model.title() + " was not fetched, because HF_HUB_OFFLINE is set. Unset it to fetch.");
    }
    Files.write(part, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    if (Files.size(part) > model.bytes()) {
      Files.write(part, new byte[0]);
    }
    for (long had = Files.size(part); had < model.bytes(); had = Files.size(part)) {
      String trouble = "the connection closed early";
      try {
        append(part, had, progress);
      } catch (IOException e) {
        trouble = e.getClass().getSimpleName().replace("Exception", ": ") + e.getMessage();
      }
      if (Files.size(part) <= had) {
        throw new InputException(
            model.title()
                + " could not be fetched from "
                + address().getHost()
                + " ("
                + trouble
                + "). Run `coralcensus weights` when you are online. HTTPS_PROXY names a proxy, and HF_ENDPOINT a mirror.");
      }
    }
  }

  private URI address() {
    String named = environment.getOrDefault("HF_ENDPOINT", "").strip();
    String address = (named.isEmpty() ? HUB : named.replaceAll("/+$", "")) + model.address();
    return Proxies.parse(address)
        .orElseThrow(
            () ->
                new InputException(
                    "HF_ENDPOINT is not a web address. Write it as in " + HUB + ", or unset it."));
  }

  private void append(Path part, long had, DownloadProgress progress) throws IOException {
    HttpURLConnection answer = follow(address(), had);
    try {
      int status = answer.getResponseCode();
      boolean resumed =
          status == HttpURLConnection.HTTP_PARTIAL
              && String.valueOf(answer.getHeaderField("Content-Range"))
                  .startsWith("bytes " + had + "-");
      if (!resumed && status != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered " + status);
      }
      long expected = model.bytes() - (resumed ? had : 0);
      if (answer.getContentLengthLong() >= 0 && answer.getContentLengthLong() != expected) {
        throw new IOException("the server sent something else, perhaps a sign-in page");
      }
      try (InputStream in = answer.getInputStream();
          OutputStream out = Files.newOutputStream(part, StandardOpenOption.APPEND)) {
        in.skipNBytes(resumed ? 0 : had);
        copy(in, out, had, progress);
      }
    } finally {
      answer.disconnect();
    }
  }

  private void copy(InputStream in, OutputStream out, long had, DownloadProgress progress)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = had;
    while (size < model.bytes()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InputException(
            "Fetching " + model.title() + " was stopped. The next try goes on from here.");
      }
      int read = in.read(buffer, 0, (int) Math.min(buffer.length, model.bytes() - size));
      if (read < 0) {
        return;
      }
      out.write(buffer, 0, read);
      size += read;
      progress.arrived(model.title(), size, model.bytes());
    }
  }

  /** The hub sends large files on to another host, which may need another proxy. */
  private HttpURLConnection follow(URI first, long from) throws IOException {
    URI address = first;
    for (int hop = 0; hop < MOST_REDIRECTS; hop++) {
      HttpURLConnection connection = new Proxies(environment).open(address);
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout(CONNECT_TIMEOUT_MS);
      connection.setReadTimeout(1000 * stallSeconds());
      connection.setRequestProperty("User-Agent", "coralcensus");
      if (from > 0) {
        connection.setRequestProperty("Range", "bytes=" + from + "-");
      }
      if (!REDIRECTS.contains(connection.getResponseCode())) {
        return connection;
      }
      String next = Objects.toString(connection.getHeaderField("Location"), "");
      connection.disconnect();
      address =
          Proxies.parse(next.startsWith("/") ? address.resolve("/") + next.substring(1) : next)
              .orElseThrow(() -> new IOException("the server redirected to no web address"));
    }
    throw new IOException("the server redirected in a circle");
  }

  private int stallSeconds() {
    String stated = environment.getOrDefault("HF_HUB_DOWNLOAD_TIMEOUT", "");
    return stated.matches("[1-9]\\d{0,4}") ? Integer.parseInt(stated) : STALL_SECONDS;
  }
}
