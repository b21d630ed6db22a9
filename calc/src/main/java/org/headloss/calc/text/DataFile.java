package org.headloss.calc.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;

/** Opens a UTF-8 file that ships inside the program. */
public final class DataFile {
  private DataFile() {}

  public static BufferedReader open(String resource) {
    InputStream in = DataFile.class.getResourceAsStream(resource);
    if (in == null) {
      throw new IllegalStateException("The installation lacks " + resource);
    }
    return new BufferedReader(new InputStreamReader(in, UTF_8));
  }
}
