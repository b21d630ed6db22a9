package org.headloss.ifc.piping;

import static org.headloss.calc.network.OverrideKeys.BORE;
import static org.headloss.calc.network.OverrideKeys.CLOSED;
import static org.headloss.calc.network.OverrideKeys.IGNORE;
import static org.headloss.calc.network.OverrideKeys.JOIN;
import static org.headloss.calc.network.OverrideKeys.KIND;
import static org.headloss.calc.network.OverrideKeys.LENGTH;
import static org.headloss.calc.network.OverrideKeys.PIPE;
import static org.headloss.calc.network.OverrideKeys.SIZE;
import static org.headloss.calc.network.OverrideKeys.TURN;
import static org.headloss.ifc.piping.Reading.select;
import static org.headloss.testmodels.Point.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.headloss.calc.data.Table;
import org.headloss.calc.finding.Finding;
import org.headloss.calc.finding.Severity;
import org.headloss.calc.network.Figure;
import org.headloss.calc.network.Origin;
import org.headloss.calc.network.Part;
import org.headloss.calc.network.PartKind;
import org.headloss.calc.text.InputException;
import org.headloss.testmodels.Element;
import org.headloss.testmodels.ModelBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverridesTest {
  private final ModelBuilder model = new ModelBuilder();
  private final Reading reading = Reading.withPipe("SGP");
  @TempDir private Path folder;

  OverridesTest() {
    model.from(0, 0, 0, 50).east(2).named("A").gateValve().named("V").north(2).named("B").hydrant();
  }

  @Test
  void entriesMergeAndTheLaterWins() {
    reading.override(select("gate*").with(KIND, "ball_valve").with(CLOSED, true));
    reading.override(select(model.id("V")).with(KIND, "globe_valve"));
    Part valve = reading.read(model).part(model.get("V"));
    assertEquals(PartKind.GLOBE_VALVE, valve.kind());
    assertEquals(Origin.CRITERIA, valve.kindOrigin());
    assertTrue(valve.overrides().isOn(CLOSED));
  }

  @Test
  void sizesAndFiguresReplaceTheModels() {
    reading.override(select("A").with(SIZE, "1 1/2 in").with(PIPE, "stpg-80").with(LENGTH, 7.0));
    reading.override(select("B").with(BORE, 0.048));
    reading.override(select("Elbow").with(TURN, 0.5));
    var result = reading.read(model);
    assertEquals("STPG-80 40A", result.sizeName(model.get("A")));
    assertEquals(7, result.part(model.get("A")).figure(Figure.LENGTH).orElseThrow());
    assertEquals(0.048, result.size(model.get("B")).bore());
    assertEquals(0.5, result.only(PartKind.ELBOW).figure(Figure.TURN).orElseThrow());
    assertEquals(List.of(), result.codes());
  }

  @Test
  void aValvesSizeIsInTheCatalogueOfItsPipes() {
    model.elements().forEach(part -> part.material("SUS-10S"));
    reading.override(select("V").with(SIZE, "40A"));
    assertEquals("SUS-10S 40A", reading.read(model).sizeName(model.get("V")));
  }

  @Test
  void anIgnoredPartIsGoneAndListed() {
    var result = reading.override(select("B").with(IGNORE, true)).read(model);
    assertFalse(result.has(model.get("B")));
    assertEquals(List.of(model.id("B")), result.finding("ignored").elements());
  }

  @Test
  void aKindBringsInWhatWouldBeLeftOut() {
    Element box = model.element("IfcFurniture", "Box").box(at(5, 5, 0), at(5.5, 5.5, 1));
    reading.override(select(box.globalId()).with(KIND, "hydrant"));
    assertEquals(PartKind.HYDRANT, reading.read(model).part(box).kind());
  }

  @Test
  void aJoinBridgesAGap() {
    Element far = model.pipe(at(-3, 0, 0), at(-1, 0, 0), 60.5);
    reading.override(select("A").with(JOIN, List.of(far.globalId())));
    assertEquals(1, reading.read(model).pipework().networks().size());
  }

  @Test
  void aSelectorOrJoinThatMatchesNothingStopsEverySystem() {
    reading.override(select("V", "Gate vlave").with(CLOSED, true));
    reading.override(select("A").with(JOIN, List.of("nowhere"), "c.yaml:7"));
    Finding finding = reading.read(model).finding("override-unmatched");
    assertEquals(Severity.ERROR, finding.severity());
    assertEquals(List.of(), finding.elements());
    assertTrue(
        finding.message().toString().endsWith("select: Gate vlave, c.yaml:7: join: nowhere."));
  }

  @Test
  void anUnknownPipeOrSizeNamesItsPlace() {
    reading.override(select("A").with(SIZE, "55A", "c.yaml:4"));
    assertMessage(
        "c.yaml:4: size: \"55A\" is not one size of this pipe; SGP comes in 15A", reading);
    assertMessage("pipe: no catalogue has the pipe \"SPG\"", Reading.withPipe("SPG"));
  }

  @Test
  void usersAddWordsAndProperties() throws IOException {
    Element valve = model.get("V").name("Vanne à soupape").type(null);
    model.get("A").withoutBody().property("Cotes", "Calibre", "40");
    reading.vocabularies.add(table("term,meaning\nvanne a soupape,globe_valve"));
    reading.propertyNames.add(table("set,property,meaning,unit\nCot*,Calibre,nominal,mm"));
    var result = reading.read(model);
    assertEquals(PartKind.GLOBE_VALVE, result.part(valve).kind());
    assertEquals("SGP 40A", result.sizeName(model.get("A")));
  }

  @Test
  void aBadRowNamesItsLine() throws IOException {
    reading.vocabularies.add(table("term,meaning\nvanne,valv"));
    assertMessage("words.csv:2: \"valv\" is not a known meaning", reading);
  }

  private Table table(String text) throws IOException {
    return Table.read(Files.writeString(folder.resolve("words.csv"), text));
  }

  private void assertMessage(String expected, Reading bad) {
    String message = assertThrows(InputException.class, () -> bad.read(model)).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
