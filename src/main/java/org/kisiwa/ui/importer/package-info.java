/** The dialog that imports a weather or load file. */
@NullMarked
package org.kisiwa.ui.importer;

import org.jspecify.annotations.NullMarked;
