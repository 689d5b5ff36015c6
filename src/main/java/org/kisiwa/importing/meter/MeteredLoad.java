package org.kisiwa.importing.meter;

import java.util.List;
import java.util.Set;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.time.Timeline;

/**
 * A table's load in kW, on even steps.
 *
 * @param columns the names of the columns that were added up
 * @param meters the labels among which rows can be chosen
 * @param idle the options that can do nothing for this table
 */
@SuppressWarnings("ArrayRecordComponent") // millions of rows, never compared, and handed on without a copy
public record MeteredLoad(
        Timeline timeline, double[] kw, String columns, String unit, List<String> meters, Set<ImportOption> idle) {}
