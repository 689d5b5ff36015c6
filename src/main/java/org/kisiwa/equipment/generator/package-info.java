/** The backup generator: its inputs and its advice. */
@NullMarked
package org.kisiwa.equipment.generator;

import org.jspecify.annotations.NullMarked;
