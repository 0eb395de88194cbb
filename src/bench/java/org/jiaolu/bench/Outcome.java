package org.jiaolu.bench;

/**
 * How a method's run ended.
 *
 * @param costBound for a baseline, that of its own model; NaN where there is none
 */
public record Outcome(double costBound, String remark) {}
