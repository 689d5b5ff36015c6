/** Shows and exports charts. */
@NullMarked
package org.kisiwa.ui.chart;

import org.jspecify.annotations.NullMarked;
