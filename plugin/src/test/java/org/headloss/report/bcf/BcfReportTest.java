package org.headloss.report.bcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headloss.calc.units.Dimension.LENGTH;
import static org.headloss.report.Samples.HYDRANT;
import static org.headloss.report.Samples.PROJECT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.finding.Severity;
import org.headloss.calc.space.Vec3;
import org.headloss.calc.text.Language;
import org.headloss.calc.text.Text;
import org.headloss.calc.text.Wording;
import org.headloss.calc.units.UnitSystem;
import org.headloss.report.Samples;
import org.headloss.testmodels.support.Outside;
import org.headloss.testmodels.support.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BcfReportTest {
  private static final Vec3 PLACE = new Vec3(500_000, 4_000_000, 12);
  private static final String OTHER = "1" + PROJECT.substring(1);

  @Test
  void everyFileIsValidWhateverTheNames() throws Exception {
    Map<String, String> schemas =
        Map.of(
            "version",
            "version.xsd",
            "bcfp",
            "project.xsd",
            "bcf",
            "markup.xsd",
            "bcfv",
            "visinfo.xsd");
    List<Finding> findings = new ArrayList<>(hostile());
    findings.add(finding("no-place", List.of(), null, "\0\033" + (char) 0xD800 + "😀".repeat(200)));
    findings.add(finding("bad-place", List.of(HYDRANT), new Vec3(Double.NaN, 0, 0), 1));
    Map<String, String> files = Samples.unzip(bcf(Wording.ENGLISH, findings));
    assertThat(files).hasSize(2 + 2 * findings.size());
    for (Map.Entry<String, String> file : files.entrySet()) {
      String extension = file.getKey().substring(file.getKey().lastIndexOf('.') + 1);
      SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
          .newSchema(Shared.path("schemas/bcf-2.1/" + schemas.get(extension)).toFile())
          .newValidator()
          .validate(new StreamSource(new StringReader(file.getValue())));
    }
  }

  @Test
  void bcfClientReadsTheTopicsAndTheirCamerasLookAtThePlace(@TempDir Path folder)
      throws IOException {
    Path python = Outside.python("bcf");
    List<Finding> findings = new ArrayList<>(hostile());
    findings.add(finding("by-part", List.of(HYDRANT), null, "消火栓"));
    Path file = Files.write(folder.resolve("issues.bcf"), bcf(Wording.ENGLISH, findings));
    JsonNode topics = new ObjectMapper().readTree(Outside.script(python, "read_bcf.py", file));
    assertEquals(findings.size(), topics.size());
    for (int i = 0; i < findings.size(); i++) {
      JsonNode topic = topics.get(i);
      assertEquals(findings.get(i).message().toString(), topic.get("title").asText());
      assertEquals(HYDRANT, topic.get("selected").get(0).asText());
      Vec3 place = findings.get(i).position() == null ? new Vec3(4, 5, 6) : PLACE;
      Vec3 sight = place.minus(vector(topic.get("eye")));
      assertEquals(0, sight.angle(vector(topic.get("direction"))), 1e-5);
      assertEquals(0, sight.dot(vector(topic.get("up"))), 1e-5);
      assertThat(sight.length()).isBetween(1.0, 5.0);
      assertThat(vector(topic.get("up")).z()).isPositive();
    }
  }

  @Test
  void aTopicKeepsItsGuidWhileItsCountFiguresAndLanguageChange() throws IOException {
    List<String> before =
        guids(
            Wording.ENGLISH,
            finding("no-size", List.of(OTHER, HYDRANT), PLACE, 2),
            finding("gap", List.of(OTHER, PROJECT), PLACE, LENGTH.of(0.1)),
            finding("gap", List.of(OTHER, HYDRANT), PLACE, LENGTH.of(0.2)));
    List<String> after =
        guids(
            new Wording(Language.JA, UnitSystem.US),
            finding("gap", List.of(HYDRANT, OTHER), Vec3.ZERO, LENGTH.of(0.3)),
            finding("no-size", List.of(HYDRANT), Vec3.ZERO, 1));
    assertThat(before).doesNotHaveDuplicates();
    assertEquals(List.of(before.get(2), before.get(0)), after);
  }

  @Test
  void equalFindingsAreStillTwoTopics() throws IOException {
    Finding finding = finding("gap", List.of(HYDRANT), PLACE, 1);
    assertThat(guids(Wording.ENGLISH, finding, finding, finding))
        .hasSize(3)
        .doesNotHaveDuplicates();
  }

  @Test
  void theSameFindingsGiveTheSameBytes() throws IOException {
    assertArrayEquals(bcf(Wording.ENGLISH, hostile()), bcf(Wording.ENGLISH, hostile()));
  }

  private static List<Finding> hostile() {
    return Samples.HOSTILE.stream()
        .map(name -> finding("open-end", List.of(HYDRANT, name), PLACE, name))
        .toList();
  }

  private static Finding finding(String code, List<String> elements, Vec3 place, Object said) {
    Text text = Text.of("common.plain", said);
    return new Finding(code, Severity.ERROR, elements, place, text, text);
  }

  private static byte[] bcf(Wording wording, List<Finding> findings) throws IOException {
    return Samples.bytes(
        new BcfReport(), Samples.model(Samples.HOSTILE.get(0), List.of(), findings), wording);
  }

  private static List<String> guids(Wording wording, Finding... findings) throws IOException {
    return Samples.unzip(bcf(wording, List.of(findings))).keySet().stream()
        .filter(path -> path.endsWith("/markup.bcf"))
        .map(path -> path.substring(0, path.indexOf('/')))
        .toList();
  }

  private static Vec3 vector(JsonNode xyz) {
    return new Vec3(xyz.get(0).asDouble(), xyz.get(1).asDouble(), xyz.get(2).asDouble());
  }
}
