package org.coralcensus.imaging.weights;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Honours {@code HTTPS_PROXY}, {@code HTTP_PROXY}, {@code ALL_PROXY} and {@code NO_PROXY}, which
 * Java ignores. Without them, Java's own settings hold, and Fiji's proxy dialog sets those.
 */
record Proxies(Map<String, String> environment) {
  /** Empty for anything but an http or https address. */
  static Optional<URI> parse(String address) {
    try {
      return Optional.of(new URI(address))
          .filter(
              uri -> uri.getHost() != null && String.valueOf(uri.getScheme()).matches("https?"));
    } catch (URISyntaxException notAnAddress) {
      return Optional.empty();
    }
  }

  HttpURLConnection open(URI address) throws IOException {
    Optional<String> named =
        variable(address.getScheme() + "_proxy").or(() -> variable("all_proxy"));
    if (named.isEmpty()) {
      return (HttpURLConnection) address.toURL().openConnection();
    }
    if (isExempt(address.getHost())) {
      return (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    }
    URI proxy =
        parse(named.get().contains("://") ? named.get() : "http://" + named.get())
            .orElseThrow(
                () ->
                    new InputException(
                        "The proxy variable is not a web address. Write HTTPS_PROXY as in http://proxy.example.org:3128."));
    var place = new InetSocketAddress(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort());
    var connection =
        (HttpURLConnection) address.toURL().openConnection(new Proxy(Proxy.Type.HTTP, place));
    if (proxy.getUserInfo() != null) {
      // Java otherwise refuses to give a password to a proxy for an https address.
      System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
      connection.setAuthenticator(signingIn(proxy.getUserInfo().split(":", 2)));
    }
    return connection;
  }

  private static Authenticator signingIn(String[] nameAndPassword) {
    return new Authenticator() {
      @Override
      protected @Nullable PasswordAuthentication getPasswordAuthentication() {
        return getRequestorType() == RequestorType.PROXY && nameAndPassword.length == 2
            ? new PasswordAuthentication(nameAndPassword[0], nameAndPassword[1].toCharArray())
            : null;
      }
    };
  }

  private boolean isExempt(String host) {
    return Pattern.compile("[,\\s]+")
        .splitAsStream(variable("no_proxy").orElse(""))
        .map(entry -> entry.replaceAll("^\\*?\\.|:\\d+$", ""))
        .anyMatch(entry -> entry.equals("*") || ("." + host).endsWith("." + entry));
  }

  private Optional<String> variable(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .map(spelling -> environment.getOrDefault(spelling, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }
}
