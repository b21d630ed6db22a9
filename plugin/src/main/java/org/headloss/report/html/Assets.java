package org.headloss.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

/**
 * The styles and scripts that the page carries, and the policy that lets only those run.
 *
 * @param modules inert text, which the loader links; each comes after those that it imports
 * @param licence of three.js
 */
record Assets(String policy, String style, List<Script> modules, String loader, String licence) {
  private static final List<String> STYLES =
      List.of("page", "tables", "drawings", "viewer", "print");
  private static final List<String> LIBRARY =
      List.of("three.core.min.js", "three.module.min.js", "OrbitControls.js");
  private static final List<String> SCRIPTS =
      List.of(
          "data.js",
          "selection.js",
          "colours.js",
          "inspector.js",
          "outlets.js",
          "rows.js",
          "tubes.js",
          "stage.js",
          "viewer.js",
          "main.js");

  /** A JavaScript module and the name by which others import it. */
  record Script(String name, String source) {}

  /** Takes the foot of each printed page, which only a style sheet can place. */
  static Assets of(String footer) {
    StringBuilder style = new StringBuilder();
    STYLES.forEach(name -> style.append(read("styles/" + name + ".css")));
    style
        .append("@page { @bottom-left { content: \"")
        .append(cssString(footer))
        .append("\"; } }\n");
    String loader = read("scripts/loader.js");
    String policy =
        "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
            + source(style.toString())
            + "; script-src blob: "
            + source(loader);
    List<Script> modules =
        Stream.concat(
                LIBRARY.stream().map(name -> new Script(name, read("three/" + name))),
                SCRIPTS.stream().map(name -> new Script(name, read("scripts/" + name))))
            .toList();
    return new Assets(policy, style.toString(), modules, loader, read("three/LICENSE"));
  }

  /** A browser hashes text with bare line feeds, however a checkout ends its lines. */
  static String read(String name) {
    try (InputStream in = Assets.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("The installation lacks " + name);
      }
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String cssString(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int character : text.codePoints().toArray()) {
      if (character < 128 && Character.isLetterOrDigit(character)) {
        escaped.append((char) character);
      } else {
        escaped.append('\\').append(Integer.toHexString(character)).append(' ');
      }
    }
    return escaped.toString();
  }

  private static String source(String text) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
