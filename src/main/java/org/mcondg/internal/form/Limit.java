package org.mcondg.internal.form;

/** The constraint sign × fᵢ ≤ bound on the minimised objective i. */
public record Limit(String name, int objective, double sign, double bound) {}
