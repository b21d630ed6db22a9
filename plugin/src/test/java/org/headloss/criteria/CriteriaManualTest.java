package org.headloss.criteria;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headloss.calc.network.OverrideKeys;
import org.headloss.calc.settings.Key;
import org.headloss.calc.settings.SystemKeys;
import org.headloss.calc.settings.ValueType;
import org.headloss.testmodels.support.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds docs/criteria.md and schemas/criteria.schema.json to the key lists. */
class CriteriaManualTest {
  private static final Path MANUAL = Shared.root().resolve("docs/criteria.md");
  private static final Path SCHEMA = Shared.root().resolve("schemas/criteria.schema.json");
  private static final Pattern KEY_ROW = Pattern.compile("\\| `([\\w.]+)` \\|.*\\| ([^|]+) \\|");

  /** The last cell of each key's row, by second-level heading and key. */
  private static Map<String, Map<String, String>> meanings() throws IOException {
    Map<String, Map<String, String>> sections = new HashMap<>();
    Map<String, String> section = new LinkedHashMap<>();
    for (String line : Files.readAllLines(MANUAL)) {
      Matcher row = KEY_ROW.matcher(line);
      if (line.startsWith("## ")) {
        section = sections.computeIfAbsent(line.substring(3), name -> new LinkedHashMap<>());
      } else if (row.matches()) {
        section.put(row.group(1), row.group(2).replaceAll("\\[([^]]+)]\\([^)]+\\)", "$1"));
      }
    }
    return sections;
  }

  private static List<String> paths(List<Key<?>> keys) {
    return keys.stream().map(Key::path).toList();
  }

  @Test
  void theManualListsEveryKeyAndNoOther() throws IOException {
    Map<String, Map<String, String>> manual = meanings();

    assertThat(manual.get("Systems").keySet()).hasSameElementsAs(paths(SystemKeys.all()));
    assertThat(manual.get("Overrides").keySet()).hasSameElementsAs(paths(OverrideKeys.all()));
    assertThat(manual.get("The file").keySet())
        .containsAll(paths(FileKeys.all()))
        .hasSize(FileKeys.all().size() + 2)
        .contains(FileKeys.SYSTEMS, FileKeys.OVERRIDES);
  }

  @Test
  void theManualListsEveryChoice() throws IOException {
    String manual = Files.readString(MANUAL);
    for (List<Key<?>> keys : List.of(SystemKeys.all(), OverrideKeys.all())) {
      for (Key<?> key : keys) {
        if (key.type() instanceof ValueType.Choice choice) {
          choice.words().forEach(word -> assertThat(manual).contains("`" + word + "`"));
        }
      }
    }
  }

  @Test
  void theSchemaFollowsFromTheKeys() throws IOException {
    ObjectMapper json = new ObjectMapper();
    JsonNode expected = CriteriaSchema.build(meanings());
    if (System.getenv("HEADLOSS_WRITE_SCHEMA") != null) {
      Files.writeString(SCHEMA, expected.toPrettyString().replace("\" : ", "\": ") + "\n");
    }

    assertThat(json.readTree(SCHEMA.toFile()).equals(expected))
        .as("the schema is current; run this test with HEADLOSS_WRITE_SCHEMA=1 to write it again")
        .isTrue();
  }

  @Test
  void theManualsExamplesAreValidToTheReaderAndTheSchema() throws IOException {
    List<String> examples =
        Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(MANUAL))
            .results()
            .map(match -> match.group(1))
            .toList();

    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      CriteriaReader.parse(example.getBytes(UTF_8), "criteria.md");
      assertThat(schema().validate(new YAMLMapper().readTree(example))).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "format: 2",
        "systems: [{rule: nfpa-13}]",
        "systems: [{rules: nfpa}]",
        "systems: [{outlets: {flow: 150}}]",
        "systems: [{friction: {c: 1200}}]",
        "overrides: [{closed: true, size: 50A}]"
      })
  void theSchemaRefusesWhatTheReaderRefuses(String criteria) throws IOException {
    assertThat(schema().validate(new YAMLMapper().readTree(criteria))).isNotEmpty();
  }

  private static Schema schema() throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(SCHEMA));
  }
}
