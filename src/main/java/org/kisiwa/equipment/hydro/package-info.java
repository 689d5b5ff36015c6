/** Run-of-river hydro. */
@NullMarked
package org.kisiwa.equipment.hydro;

import org.jspecify.annotations.NullMarked;
