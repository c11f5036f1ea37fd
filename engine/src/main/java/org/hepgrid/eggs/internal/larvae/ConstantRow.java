package org.hepgrid.eggs.internal.larvae;

import java.util.function.DoubleSupplier;
import org.hepgrid.notice.Location;

/**
 * One row of a file of constants.
 *
 * @param value asked only of a row that must hold a number
 */
public record ConstantRow(
    String name, String item, DoubleSupplier value, Location nameAt, Location valueAt) {}
