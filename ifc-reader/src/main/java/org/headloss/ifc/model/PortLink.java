package org.headloss.ifc.model;

/** Two ports that the model says are joined. Their order means nothing. */
public record PortLink(IfcObject first, IfcObject second) {}
