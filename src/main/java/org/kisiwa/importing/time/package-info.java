/** From the time stamps of a table to the steps of the model year. */
@NullMarked
package org.kisiwa.importing.time;

import org.jspecify.annotations.NullMarked;
