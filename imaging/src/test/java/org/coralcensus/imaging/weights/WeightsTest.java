package org.coralcensus.imaging.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every server here is this test's own, on the loopback address. */
class WeightsTest {
  /** A million letters a, whose digest FIPS 180-2 gives. */
  private static final byte[] BYTES = "a".repeat(1_000_000).getBytes(StandardCharsets.US_ASCII);

  private static final PublishedModel MODEL =
      new PublishedModel(
          "Tiny",
          "maker/tiny",
          "abc",
          BYTES.length,
          "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0");

  @TempDir Path folder;
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final List<HttpServer> servers = new ArrayList<>();

  @AfterEach
  void stopServers() {
    servers.forEach(server -> server.stop(0));
  }

  @Test
  void thePinnedRevisionIsFetchedOnceFromTheEndpoint() throws IOException {
    Map<String, String> mirror = Map.of("HF_ENDPOINT", serve(this::hub) + "/");
    List<Long> heard = new ArrayList<>();
    assertThat(weights(mirror).bytesToFetch()).isEqualTo(BYTES.length);

    weights(mirror).fetch((title, bytes, total) -> heard.add(bytes));
    weights(mirror).fetch(DownloadProgress.SILENT);

    assertThat(requests).containsExactly("/maker/tiny/resolve/abc/model.safetensors null");
    assertThat(heard).isSorted().hasSizeGreaterThan(2).endsWith((long) BYTES.length);
    assertThat(weights(mirror).verifiedFileOf(MODEL)).hasBinaryContent(BYTES);
  }

  @Test
  void aBrokenConnectionIsResumedThroughARedirect() throws IOException {
    String files =
        serve(
            exchange -> {
              if (exchange.getRequestHeaders().containsKey("Range")) {
                hub(exchange);
              } else {
                exchange.sendResponseHeaders(200, BYTES.length);
                exchange.getResponseBody().write(BYTES, 0, 300_000);
                exchange.getResponseBody().flush();
                throw new IOException("The line drops");
              }
            });
    String hub =
        serve(
            exchange -> {
              exchange.getResponseHeaders().add("Location", files + "/blob");
              exchange.sendResponseHeaders(302, -1);
              exchange.close();
            });

    weights(Map.of("HF_ENDPOINT", hub)).fetch(DownloadProgress.SILENT);

    assertThat(requests).containsExactly("/blob bytes=300000-");
    assertThat(file()).hasBinaryContent(BYTES);
  }

  @Test
  void aStoppedDownloadGoesOnEvenWhereRangesAreIgnored() throws IOException {
    Weights weights = weights(Map.of("HF_ENDPOINT", serve(exchange -> send(exchange, 200, BYTES))));
    assertThatThrownBy(() -> weights.fetch((t, b, all) -> Thread.currentThread().interrupt()))
        .hasMessageContaining("was stopped");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(weights.arePresent()).isFalse();

    weights.fetch(DownloadProgress.SILENT);

    assertThat(file()).hasBinaryContent(BYTES);
  }

  @Test
  void aProxyIsUsedWithItsPasswordUnlessTheHostIsExempt() throws IOException {
    String hub = serve(this::hub);
    String proxy =
        serve(
            exchange -> {
              // RFC 7617's own example.
              if ("Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=="
                  .equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))) {
                hub(exchange);
              } else {
                exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"ship\"");
                send(exchange, 407, new byte[1]);
              }
            });
    String named = proxy.replace("//", "//Aladdin:open%20sesame@");

    weights(Map.of("HF_ENDPOINT", hub, "HTTP_PROXY", named)).fetch(DownloadProgress.SILENT);
    Files.delete(file());
    weights(Map.of("HF_ENDPOINT", hub, "http_proxy", named, "NO_PROXY", "x.org, 127.0.0.1"))
        .fetch(DownloadProgress.SILENT);

    assertThat(requests)
        .containsExactly(hub + MODEL.address() + " null", MODEL.address() + " null");
  }

  @Test
  void wrongBytesNeverTakeTheFilesName() throws IOException {
    String hub = serve(exchange -> send(exchange, 200, new byte[BYTES.length]));
    assertThatThrownBy(() -> weights(Map.of("HF_ENDPOINT", hub)).fetch(DownloadProgress.SILENT))
        .hasMessageContaining("SHA-256");
    assertThat(file()).doesNotExist();
  }

  @Test
  void aDamagedFileIsNamedAndReplacedOnlyWhenAsked() throws IOException {
    AtomicFile.write(file(), new byte[BYTES.length]);
    Weights weights = weights(Map.of("HF_ENDPOINT", serve(this::hub)));

    weights.fetchMissing(DownloadProgress.SILENT);
    assertThatThrownBy(() -> weights.verifiedFileOf(MODEL))
        .hasMessageContainingAll(file().toString(), "damaged", "coralcensus weights");
    weights.fetch(DownloadProgress.SILENT);

    assertThat(file()).hasBinaryContent(BYTES);
    assertThat(file().resolveSibling("model.safetensors.damaged")).hasSize(BYTES.length);
  }

  @Test
  void eachFailureSaysWhatHappened() throws IOException {
    String gone = serve(this::hub);
    String missing = serve(exchange -> send(exchange, 404, new byte[1]));
    String portal = serve(exchange -> send(exchange, 200, new byte[99]));
    servers.get(0).stop(0);
    Map.of(
            Map.of("HF_ENDPOINT", gone), "when you are online",
            Map.of("HF_ENDPOINT", missing), "404",
            Map.of("HF_ENDPOINT", portal), "sign-in page",
            Map.of("HF_ENDPOINT", "no address"), "HF_ENDPOINT is not",
            Map.of("HF_ENDPOINT", gone, "HF_HUB_OFFLINE", "1"), "HF_HUB_OFFLINE")
        .forEach(
            (environment, words) ->
                assertThatThrownBy(() -> weights(environment).fetch(DownloadProgress.SILENT))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(words));
  }

  private Weights weights(Map<String, String> environment) {
    return new Weights(folder, List.of(MODEL), environment);
  }

  private Path file() {
    return folder.resolve("tiny/model.safetensors");
  }

  private String serve(HttpHandler handler) throws IOException {
    var server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", handler);
    server.start();
    servers.add(server);
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private void hub(HttpExchange exchange) throws IOException {
    String range = exchange.getRequestHeaders().getFirst("Range");
    requests.add(exchange.getRequestURI() + " " + range);
    int from = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
    exchange.getResponseHeaders().add("Content-Range", "bytes " + from + "-999999/1000000");
    send(exchange, range == null ? 200 : 206, Arrays.copyOfRange(BYTES, from, BYTES.length));
  }

  private static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
    exchange.sendResponseHeaders(status, body.length);
    try (OutputStream out = exchange.getResponseBody()) {
      out.write(body);
    }
  }
}
