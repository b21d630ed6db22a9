package org.headloss.ifc.model;

import org.jspecify.annotations.Nullable;

/**
 * Two ports that the model says are joined. Their order means nothing.
 *
 * @param realizedBy the element that makes the joint, if the model names one
 */
public record PortLink(IfcObject first, IfcObject second, @Nullable IfcObject realizedBy) {}
