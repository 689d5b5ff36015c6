/** From a design to its objectives, and from a scenario to its best design. */
@NullMarked
package org.kisiwa.sizing;

import org.jspecify.annotations.NullMarked;
