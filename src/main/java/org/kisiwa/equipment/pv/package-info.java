/** The solar array: its inputs, its yield and its advice. */
@NullMarked
package org.kisiwa.equipment.pv;

import org.jspecify.annotations.NullMarked;
