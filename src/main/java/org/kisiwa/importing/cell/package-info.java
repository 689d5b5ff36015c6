/** What the text of one cell means: a number, a time, a unit or the name of a quantity. */
@NullMarked
package org.kisiwa.importing.cell;

import org.jspecify.annotations.NullMarked;
