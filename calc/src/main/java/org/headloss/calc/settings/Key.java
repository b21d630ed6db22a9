package org.headloss.calc.settings;

/**
 * One criteria key.
 *
 * @param path its place below a system or an override, such as {@code supply.pump.head}
 */
public record Key<T>(String path, ValueType<T> type) {}
