package org.kisiwa.model;

/**
 * One simulated year of a project.
 *
 * @param batteryHealth the share of its usable capacity that is left as the year begins; NaN with no battery
 */
public record ProjectYear(int year, YearTotals totals, double batteryHealth) {}
