/** Reads and replaces files safely. */
@NullMarked
package org.kisiwa.io;

import org.jspecify.annotations.NullMarked;
