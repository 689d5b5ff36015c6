/** From a scenario to its best design. */
@NullMarked
package org.kisiwa.sizing;

import org.jspecify.annotations.NullMarked;
