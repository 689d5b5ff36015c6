/** The Years and Uncertainty pages. */
@NullMarked
package org.kisiwa.ui.future;

import org.jspecify.annotations.NullMarked;
