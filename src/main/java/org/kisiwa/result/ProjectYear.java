package org.kisiwa.result;

import org.kisiwa.flow.YearTotals;

/**
 * One simulated year of a project.
 *
 * @param batteryHealth the share of its usable capacity that is left as the year begins; NaN with no battery
 */
public record ProjectYear(int year, YearTotals totals, double batteryHealth) {}
