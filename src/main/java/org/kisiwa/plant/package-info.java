/** A plant as a list of components, its designs, and the rules by which it is run. */
@NullMarked
package org.kisiwa.plant;

import org.jspecify.annotations.NullMarked;
