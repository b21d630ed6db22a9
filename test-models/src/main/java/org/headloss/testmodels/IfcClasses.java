package org.headloss.testmodels;

import java.util.Locale;
import java.util.Set;

/** How an IFC4 class is written in each schema. */
final class IfcClasses {
  private static final Set<String> GENERIC =
      Set.of("IFCDISTRIBUTIONELEMENT", "IFCDISTRIBUTIONFLOWELEMENT", "IFCENERGYCONVERSIONDEVICE");

  private IfcClasses() {}

  /** The class of the element itself: in IFC2X3, the supertype that stands in for it. */
  static String occurrence(String ifcClass, Export export) {
    String entity = ifcClass.toUpperCase(Locale.ROOT);
    if (!export.isIfc2x3()) {
      return entity;
    }
    return switch (entity.substring(3)) {
      case "PIPESEGMENT", "DUCTSEGMENT", "CABLECARRIERSEGMENT", "CABLESEGMENT" -> "IFCFLOWSEGMENT";
      case "PIPEFITTING", "DUCTFITTING", "CABLECARRIERFITTING" -> "IFCFLOWFITTING";
      case "VALVE", "FLOWMETER", "DAMPER" -> "IFCFLOWCONTROLLER";
      case "PUMP", "FAN" -> "IFCFLOWMOVINGDEVICE";
      case "TANK" -> "IFCFLOWSTORAGEDEVICE";
      case "FILTER" -> "IFCFLOWTREATMENTDEVICE";
      case "FIRESUPPRESSIONTERMINAL", "SANITARYTERMINAL", "WASTETERMINAL", "AIRTERMINAL" ->
          "IFCFLOWTERMINAL";
      case "SPACEHEATER", "BOILER", "CHILLER", "COIL", "HEATEXCHANGER" ->
          "IFCENERGYCONVERSIONDEVICE";
      default -> entity;
    };
  }

  /** Whether it is a supertype such as IfcFlowSegment, which has no PredefinedType. */
  static boolean isGeneric(String entity) {
    return GENERIC.contains(entity)
        || (entity.startsWith("IFCFLOW")
            && !entity.equals("IFCFLOWMETER")
            && !entity.equals("IFCFLOWINSTRUMENT"));
  }

  /** Whether the element's record ends in a PredefinedType, or in IFC2X3 an attribute like it. */
  static boolean hasNinthAttribute(String entity, Export export) {
    return export.isIfc2x3()
        ? Set.of("IFCBUILDINGELEMENTPROXY", "IFCSLAB", "IFCCOVERING").contains(entity)
        : !isGeneric(entity);
  }

  static String type(String ifcClass) {
    String entity = ifcClass.toUpperCase(Locale.ROOT);
    return isGeneric(entity) ? "IFCDISTRIBUTIONELEMENTTYPE" : entity + "TYPE";
  }
}
