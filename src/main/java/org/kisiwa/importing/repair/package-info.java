/** Fills gaps, and extends short records to a year. */
@NullMarked
package org.kisiwa.importing.repair;

import org.jspecify.annotations.NullMarked;
