/** The battery: its inputs, its types and its advice. */
@NullMarked
package org.kisiwa.equipment.battery;

import org.jspecify.annotations.NullMarked;
