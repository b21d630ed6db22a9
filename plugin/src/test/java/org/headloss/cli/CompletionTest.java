package org.headloss.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.headloss.testmodels.support.Outside;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Has bash complete the last word of a line. The choices are those of the manual. */
@DisabledOnOs(OS.WINDOWS)
class CompletionTest {
  /** Bash falls back on file names under "-o default", unless compopt has turned that off. */
  private static final String PRESS_TAB =
      """
      compopt() { [ "$*" != '+o default' ] || spec=; }
      spec=$(complete -p headloss)
      function=${spec#*-F }
      COMP_WORDS=(headloss "$@") COMP_CWORD=$# COMP_LINE="headloss $*"
      ${function%% *}
      if [[ ${#COMPREPLY[@]} = 0 && $spec = *'-o default'* ]]; then echo FILES; fi
      echo "${COMPREPLY[@]}"
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in | inspect init
          --la | --lang
          --lang j | ja
          --lang ja ch | check
          check --co | --combine
          check mod | FILES
          check pipe --co | --combine
          check a.ifc -c cri | FILES
          check a.ifc -o ou | FILES
          check a.ifc --format i | ifc inp
          check a.ifc --format ifc,j | ifc,json
          pipe --method darcy | darcy-new-steel darcy-colebrook
          pipe --joints w | welded
          pipe --edition 2 | 2016 2008
          pipe --table my | FILES
          """)
  void bashOffersWhatMayStandThere(String typed, String offered) {
    ByteArrayOutputStream script = new ByteArrayOutputStream();
    Main.run(List.of("completion"), Map.of(), new PrintStream(script, true, UTF_8), System.err);
    String bash = Outside.program("bash").toString();
    List<String> command =
        new ArrayList<>(List.of(bash, "-c", script.toString(UTF_8) + PRESS_TAB, "bash"));
    command.addAll(List.of(typed.split(" ")));

    Outside.Outcome outcome = Outside.run(command);

    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out().strip()).isEqualTo(offered);
  }
}
