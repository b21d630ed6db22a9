package org.headloss.ifc.model;

import org.headloss.ifc.step.Inverse;
import org.headloss.ifc.step.StepFile;

/** IFC's relationships, each in the direction in which it is asked. None is built before then. */
final class Relations {
  final Inverse type;
  final Inverse propertySets;
  final Inverse materials;
  final Inverse groups;
  final Inverse container;
  final Inverse whole;
  final Inverse parts;
  final Inverse nested;
  final Inverse nest;
  final Inverse attachedPorts;
  final Inverse coverings;
  final Inverse covered;

  Relations(StepFile file) {
    type = new Inverse(file, 4, 5, "IFCRELDEFINESBYTYPE");
    propertySets = new Inverse(file, 4, 5, "IFCRELDEFINESBYPROPERTIES");
    materials = new Inverse(file, 4, 5, "IFCRELASSOCIATESMATERIAL");
    groups = new Inverse(file, 4, 6, "IFCRELASSIGNSTOGROUP", "IFCRELASSIGNSTOGROUPBYFACTOR");
    container = new Inverse(file, 4, 5, "IFCRELCONTAINEDINSPATIALSTRUCTURE");
    whole = new Inverse(file, 5, 4, "IFCRELAGGREGATES");
    parts = new Inverse(file, 4, 5, "IFCRELAGGREGATES");
    nested = new Inverse(file, 4, 5, "IFCRELNESTS");
    nest = new Inverse(file, 5, 4, "IFCRELNESTS");
    attachedPorts = new Inverse(file, 5, 4, "IFCRELCONNECTSPORTTOELEMENT");
    coverings = new Inverse(file, 4, 5, "IFCRELCOVERSBLDGELEMENTS");
    covered = new Inverse(file, 5, 4, "IFCRELCOVERSBLDGELEMENTS");
  }
}
