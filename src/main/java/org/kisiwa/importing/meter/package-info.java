/** From a meter's readings to one load: registers, several meters or columns, and totals. */
@NullMarked
package org.kisiwa.importing.meter;

import org.jspecify.annotations.NullMarked;
