/** A file as rows of cells, with its heading and the settings above it. */
@NullMarked
package org.kisiwa.importing.table;

import org.jspecify.annotations.NullMarked;
