/** The wind turbines: their inputs and their yield. */
@NullMarked
package org.kisiwa.equipment.wind;

import org.jspecify.annotations.NullMarked;
