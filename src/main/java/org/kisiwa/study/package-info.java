/** Work on many designs at once: comparisons, fronts and sweeps. */
@NullMarked
package org.kisiwa.study;

import org.jspecify.annotations.NullMarked;
