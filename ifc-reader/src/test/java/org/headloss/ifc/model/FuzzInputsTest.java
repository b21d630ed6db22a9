package org.headloss.ifc.model;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds and the inputs on which it found a fault. */
class FuzzInputsTest {
  private static final String MARKS = "#=();,'$*.\\/-E019 \n";

  static Stream<Path> inputs() throws IOException, URISyntaxException {
    try (Stream<Path> files =
        Files.list(Path.of(FuzzInputsTest.class.getResource("/fuzz/model").toURI()))) {
      return files.sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void anInputAndItsNeighboursAreReadOrRefused(Path file) throws IOException {
    byte[] original = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int run = 0; run < 100; run++) {
      byte[] input = original.clone();
      if (run > 0) {
        input[random.nextInt(input.length)] = (byte) MARKS.charAt(random.nextInt(MARKS.length()));
      }
      assertThatCode(() -> ModelFuzzer.fuzzerTestOneInput(input)).doesNotThrowAnyException();
    }
  }
}
