package org.jiaolu.line;

import org.jspecify.annotations.Nullable;

/**
 * Double track between two neighbouring stations.
 *
 * @param downSeconds from leaving {@code from} to stopping at {@code to}; zero where it is not known
 * @param upSeconds the same the other way
 */
public record Section(String from, String to, @Nullable Double km, int downSeconds, int upSeconds) {}
