/** The Start page and the guided New site. */
@NullMarked
package org.kisiwa.ui.start;

import org.jspecify.annotations.NullMarked;
