package org.hepgrid.eggs.internal.production;

/**
 * One length class's daily larval production.
 *
 * @param relativeAge t/tI
 */
public record CurvePoint(double nominalMm, double relativeAge, double per10m2PerDay) {}
