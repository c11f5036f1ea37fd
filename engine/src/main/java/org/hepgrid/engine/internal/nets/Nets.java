package org.hepgrid.engine.internal.nets;

import java.util.List;

/**
 * The nets of the gears that count, for which eggs or larvae are known.
 *
 * @param species its scientific name where the files give one; empty if they name no species
 */
public record Nets(List<Net> all, String species) {}
