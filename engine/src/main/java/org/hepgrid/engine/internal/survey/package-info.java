/**
 * From rows or nets to surveys, and from a survey to its stations on the frame.
 *
 * <p>An {@code Observation} is a row or a net, reduced to where and when. {@code Seasons} or {@code
 * Groups} sort observations into a {@code Series} of surveys, and {@code Layout} gathers one
 * survey's observations into stations, each with an area of influence.
 */
@NullMarked
package org.hepgrid.engine.internal.survey;

import org.jspecify.annotations.NullMarked;
