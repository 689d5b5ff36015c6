/** The converter: its inputs and its advice. */
@NullMarked
package org.kisiwa.equipment.converter;

import org.jspecify.annotations.NullMarked;
