/** From a scenario and a design to a result. */
@NullMarked
package org.kisiwa.evaluation;

import org.jspecify.annotations.NullMarked;
