/** Tables whose rows are not time steps, and how they are turned into such rows. */
@NullMarked
package org.kisiwa.importing.shape;

import org.jspecify.annotations.NullMarked;
