package org.kisiwa.importing.time;

/**
 * Each row's stamp, in minutes since 1970 on the file's own clock.
 *
 * @param offsetH the offset from UTC that the stamps carried, or NaN
 * @param mayHideDaylightSaving whether nothing states the zone, so that only a skipped and a repeated hour can tell
 */
@SuppressWarnings("ArrayRecordComponent") // millions of rows, never compared, and handed on without a copy
public record Instants(int[] minutes, double offsetH, boolean mayHideDaylightSaving) {}
