/** The kinds of equipment, each in a package of its own. */
@NullMarked
package org.kisiwa.equipment;

import org.jspecify.annotations.NullMarked;
