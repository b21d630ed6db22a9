package org.headloss.ifc.geometry;

/**
 * Triangles. They may share vertices or not, and wind either way. The arrays are not copied.
 *
 * @param coordinates x, y and z of each vertex in turn
 * @param triangles three vertex numbers, from 0, for each triangle in turn
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Primitive arrays are the point; meshes are not compared.
public record Mesh(double[] coordinates, int[] triangles) {}
