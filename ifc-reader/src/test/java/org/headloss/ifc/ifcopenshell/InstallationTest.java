package org.headloss.ifc.ifcopenshell;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
  @TempDir Path empty;

  @Test
  void withNoPythonTheMessageGivesTheInstallCommand() {
    assertThatThrownBy(() -> Installation.find(Map.of("PATH", empty.toString())))
        .hasMessageContainingAll("the PATH has none", "pip install ifcopenshell");
  }

  @Test
  void aNamedInterpreterIsNeverReplacedByAnother() {
    String absent = empty.resolve("python").toString();
    Map<String, String> environment =
        Map.of("HEADLOSS_PYTHON", absent, "PATH", System.getenv("PATH"));
    assertThatThrownBy(() -> Installation.find(environment))
        .hasMessageContainingAll(absent, "does not run as Python 3");
  }
}
