/** The model year, and series of values through it. */
@NullMarked
package org.kisiwa.time;

import org.jspecify.annotations.NullMarked;
