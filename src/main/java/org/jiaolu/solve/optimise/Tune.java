package org.jiaolu.solve.optimise;

final class Tune {
    static final boolean LOG = Boolean.getBoolean("log");

    static double of(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }
}
