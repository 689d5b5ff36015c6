/** Results as JFreeChart objects, the same for the window and for reports. */
@NullMarked
package org.kisiwa.chart;

import org.jspecify.annotations.NullMarked;
