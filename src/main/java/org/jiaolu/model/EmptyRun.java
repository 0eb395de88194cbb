package org.jiaolu.model;

/** A move without passengers that is allowed, in one direction. */
public record EmptyRun(String from, String to, int seconds, double km) {}
