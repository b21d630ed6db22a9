package org.headloss.testmodels;

import static org.headloss.testmodels.StepFile.list;
import static org.headloss.testmodels.StepFile.string;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.headloss.testmodels.Element.Property;
import org.headloss.testmodels.ModelBuilder.Storey;
import org.jspecify.annotations.Nullable;

/** Writes one file: the project, then each element, then the relations among them. */
final class IfcWriter {
  private record Type(String entity, String name, String predefined, List<Property> properties) {}

  private record Level(String id, String placement, List<String> elements) {}

  private final ModelBuilder model;
  private final Export export;
  private final StepFile step;
  private final String owner;
  private final String context;
  private final BodyWriter bodies;
  private final Map<Storey, Level> levels = new LinkedHashMap<>();
  private final Map<Type, List<String>> types = new LinkedHashMap<>();
  private final Map<String, List<String>> materials = new LinkedHashMap<>();
  private final Map<String, List<String>> systems = new LinkedHashMap<>();
  private final Map<Element, List<String>> ports = new HashMap<>();
  private int rootCount;

  /** Keeps the ports and relations of one storey's file apart from those of the next. */
  private String latestElement = "";

  IfcWriter(ModelBuilder model, Export export, Writer out) {
    this.model = model;
    this.export = export;
    step = new StepFile(out, export);
    String office = step.add("IFCORGANIZATION", "$,'headloss',$,$,$");
    String person = step.add("IFCPERSON", "$,'Generator',$,$,$,$,$,$");
    String user = step.add("IFCPERSONANDORGANIZATION", person, office, "$");
    String program =
        step.add("IFCAPPLICATION", office, "'1','headloss test models','headloss-test-models'");
    owner = step.add("IFCOWNERHISTORY", user, program, "$,.NOCHANGE.,$,$,$,1767225600");
    context =
        step.add(
            "IFCGEOMETRICREPRESENTATIONCONTEXT",
            "$,'Model',3,1.E-05",
            step.axes(Point.ORIGIN),
            "$");
    bodies = new BodyWriter(step, export, context);
  }

  void write(List<Element> elements) {
    List<Element> chosen = new ArrayList<>(elements);
    chosen.removeIf(element -> export.leftOut.contains(element.globalId));
    if (export.shuffleSeed != null) {
      Collections.shuffle(chosen, new Random(export.shuffleSeed));
    }
    project();
    chosen.forEach(this::element);
    if (export.ports == Export.Ports.LINKED) {
      model.links.forEach(this::link);
    }
    for (Level level : levels.values()) {
      if (!level.elements().isEmpty()) {
        root("IFCRELCONTAINEDINSPATIALSTRUCTURE", "$,$", list(level.elements()), level.id());
      }
    }
    types.forEach(this::type);
    materials.forEach(this::material);
    systems.forEach(this::system);
    step.finish();
  }

  private void project() {
    String name = string(model.name);
    String project = root("IFCPROJECT", name, "$,$,$,$", list(List.of(context)), units());
    double angle = Math.toRadians(export.rotationDegrees);
    Point east = new Point(StrictMath.cos(angle), StrictMath.sin(angle), 0);
    String onSite = step.add("IFCLOCALPLACEMENT", "$", step.axes(export.offset, Point.UP, east));
    String site = root("IFCSITE", "'Site',$,$", onSite, "$,$,.ELEMENT.,$,$,$,$,$");
    String inBuilding = placement(onSite, Point.ORIGIN);
    String building = root("IFCBUILDING", name, "$,$", inBuilding, "$,$,.ELEMENT.,$,$,$");
    for (Storey storey : model.storeys()) {
      String placement = placement(inBuilding, Point.UP.times(storey.elevation()));
      String elevation = step.length(storey.elevation());
      String id =
          root(
              "IFCBUILDINGSTOREY",
              string(storey.name()),
              "$,$",
              placement,
              "$,$,.ELEMENT.",
              elevation);
      levels.put(storey, new Level(id, placement, new ArrayList<>()));
    }
    root("IFCRELAGGREGATES", "$,$", project, list(List.of(site)));
    root("IFCRELAGGREGATES", "$,$", site, list(List.of(building)));
    root(
        "IFCRELAGGREGATES",
        "$,$",
        building,
        list(levels.values().stream().map(Level::id).toList()));
  }

  private String units() {
    String prefix = export.unit == Export.Unit.MILLIMETRE ? ".MILLI." : "$";
    String length = step.add("IFCSIUNIT", "*,.LENGTHUNIT.", prefix, ".METRE.");
    if (export.unit == Export.Unit.FOOT) {
      String dimensions = step.add("IFCDIMENSIONALEXPONENTS", "1,0,0,0,0,0,0");
      String factor = step.add("IFCMEASUREWITHUNIT", "IFCLENGTHMEASURE(0.3048)", length);
      length = step.add("IFCCONVERSIONBASEDUNIT", dimensions, ".LENGTHUNIT.,'FOOT'", factor);
    }
    String angle = step.add("IFCSIUNIT", "*,.PLANEANGLEUNIT.,$,.RADIAN.");
    return step.add("IFCUNITASSIGNMENT", list(List.of(length, angle)));
  }

  private void element(Element element) {
    latestElement = element.globalId;
    Storey storey = model.storeyOf(element);
    Level level = Objects.requireNonNull(levels.get(storey));
    String placement =
        placement(level.placement(), element.origin.minus(Point.UP.times(storey.elevation())));
    String entity = IfcClasses.occurrence(element.ifcClass, export);
    String predefined = element.predefinedType == null ? "$" : "." + element.predefinedType + ".";
    String ninth = export.isIfc2x3() ? ",$" : "," + predefined;
    String id =
        step.add(
            entity,
            string(element.globalId),
            owner,
            string(element.name),
            string(element.description),
            "$",
            placement,
            bodies.write(element),
            IfcClasses.hasNinthAttribute(entity, export) ? "$" + ninth : "$");
    level.elements().add(id);
    if (element.typeName != null) {
      String typeEntity = IfcClasses.type(element.ifcClass);
      enrol(types, new Type(typeEntity, element.typeName, predefined, element.typeProperties), id);
    }
    enrol(materials, element.material, id);
    enrol(systems, element.system, id);
    for (String set : propertySets(element.properties)) {
      root("IFCRELDEFINESBYPROPERTIES", "$,$", list(List.of(id)), set);
    }
    if (export.ports != Export.Ports.NONE && !element.ports.isEmpty()) {
      ports.put(element, ports(element, id, placement));
    }
    for (String records : element.records) {
      step.addRaw(records, Map.of("#this", id, "#owner", owner, "#context", context));
    }
  }

  private List<String> ports(Element element, String id, String elementPlacement) {
    List<String> ids = new ArrayList<>(element.ports.size());
    for (Element.Port port : element.ports) {
      String placement = "$";
      if (port.at() != null) {
        Point facing = port.facing();
        String axes = step.axes(port.at().minus(element.origin), facing, facing.perpendicular());
        placement = step.add("IFCLOCALPLACEMENT", elementPlacement, axes);
      }
      String flow = "." + port.flowDirection() + (export.isIfc2x3() ? "." : ".,.PIPE.,$");
      ids.add(root("IFCDISTRIBUTIONPORT", "$,$,$", placement, "$", flow));
    }
    if (export.nestsPorts()) {
      root("IFCRELNESTS", "$,$", id, list(ids));
    } else {
      ids.forEach(port -> root("IFCRELCONNECTSPORTTOELEMENT", "$,$", port, id));
    }
    return ids;
  }

  private void link(ModelBuilder.Link link) {
    List<String> one = ports.get(link.one().element());
    List<String> other = ports.get(link.other().element());
    if (one != null && other != null) {
      root(
          "IFCRELCONNECTSPORTS",
          "$,$",
          one.get(link.one().index()),
          other.get(link.other().index()),
          "$");
    }
  }

  private List<String> propertySets(List<Property> properties) {
    Map<String, List<String>> sets = new LinkedHashMap<>();
    properties.forEach(property -> enrol(sets, property.set(), property(property)));
    List<String> ids = new ArrayList<>();
    sets.forEach(
        (name, members) ->
            ids.add(
                name.startsWith("Qto_")
                    ? root("IFCELEMENTQUANTITY", string(name), "$,$", list(members))
                    : root("IFCPROPERTYSET", string(name), "$", list(members))));
    return ids;
  }

  private String property(Property property) {
    String name = string(property.name());
    String length = step.length(property.metres());
    if (property.set().startsWith("Qto_")) {
      return step.add("IFCQUANTITYLENGTH", name, "$,$", export.isIfc2x3() ? length : length + ",$");
    }
    String value =
        Objects.requireNonNullElse(property.value(), "IFCPOSITIVELENGTHMEASURE(" + length + ")");
    String entity = value.startsWith("(") ? "IFCPROPERTYLISTVALUE" : "IFCPROPERTYSINGLEVALUE";
    return step.add(entity, name, "$", value, "$");
  }

  private void type(Type type, List<String> elements) {
    List<String> sets = propertySets(type.properties());
    String predefined = type.predefined().equals("$") ? ".NOTDEFINED." : type.predefined();
    String rest =
        type.entity().equals("IFCDISTRIBUTIONELEMENTTYPE") ? "$,$,$" : "$,$,$," + predefined;
    String id =
        root(type.entity(), string(type.name()), "$,$", sets.isEmpty() ? "$" : list(sets), rest);
    root("IFCRELDEFINESBYTYPE", "$,$", list(elements), id);
  }

  private void material(String name, List<String> elements) {
    String id = step.add("IFCMATERIAL", string(name) + (export.isIfc2x3() ? "" : ",$,$"));
    root("IFCRELASSOCIATESMATERIAL", "$,$", list(elements), id);
  }

  private void system(String name, List<String> elements) {
    String entity = export.isIfc2x3() ? "IFCSYSTEM" : "IFCDISTRIBUTIONSYSTEM";
    String id =
        step.add(
            entity,
            string(GlobalIds.of(model.name + "/system/" + name)),
            owner,
            string(name),
            export.isIfc2x3() ? "$,$" : "$,$,$,$");
    root("IFCRELASSIGNSTOGROUP", "$,$", list(elements), "$", id);
  }

  private String placement(String parent, Point at) {
    return step.add("IFCLOCALPLACEMENT", parent, step.axes(at));
  }

  /** A record with a GlobalId of no interest to a test, and the owner history. */
  private String root(String entity, String... rest) {
    String globalId = GlobalIds.of(model.name + "/" + latestElement + "/" + rootCount++);
    return step.add(entity, string(globalId), owner, String.join(",", rest));
  }

  private static <K> void enrol(Map<K, List<String>> groups, @Nullable K key, String member) {
    if (key != null) {
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(member);
    }
  }
}
