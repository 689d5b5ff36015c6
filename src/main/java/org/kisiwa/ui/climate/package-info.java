/** The Climate page. */
@NullMarked
package org.kisiwa.ui.climate;

import org.jspecify.annotations.NullMarked;
