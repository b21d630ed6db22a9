package org.headloss.calc.network;

/** A value with its origin. */
public record Sourced<T>(T value, Origin origin) {}
