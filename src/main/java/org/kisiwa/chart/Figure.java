package org.kisiwa.chart;

import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;
import org.kisiwa.model.DataTable;

/** A chart with its title and the figures behind it. The chart itself has no title, as the window shows its own. */
public record Figure(String title, JFreeChart chart, Supplier<DataTable> data) {}
