/** What a design does and costs, and the figures that are read from it. */
@NullMarked
package org.kisiwa.result;

import org.jspecify.annotations.NullMarked;
