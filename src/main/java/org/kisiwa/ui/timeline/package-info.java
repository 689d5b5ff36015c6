/** The dispatch chart with its zoom, read-out and year strip. */
@NullMarked
package org.kisiwa.ui.timeline;

import org.jspecify.annotations.NullMarked;
