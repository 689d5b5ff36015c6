/** How a plant runs through a year, step by step. */
@NullMarked
package org.kisiwa.simulation;

import org.jspecify.annotations.NullMarked;
