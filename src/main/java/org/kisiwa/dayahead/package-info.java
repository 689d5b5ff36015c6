/** The best schedule for the hours ahead. */
@NullMarked
package org.kisiwa.dayahead;

import org.jspecify.annotations.NullMarked;
