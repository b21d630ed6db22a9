package org.headloss.calc.flow;

/**
 * What one outlet or emitter takes.
 *
 * @param flow m³/s; with a {@code k}, the least that it must get
 * @param head what it needs after any hose, m
 * @param k above 0 when it draws k·√head
 * @param hose the hose's loss, m
 */
public record Draw(int part, double flow, double head, double k, double hose) {}
