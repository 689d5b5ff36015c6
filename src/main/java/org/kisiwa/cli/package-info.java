/** The commands. */
@NullMarked
package org.kisiwa.cli;

import org.jspecify.annotations.NullMarked;
