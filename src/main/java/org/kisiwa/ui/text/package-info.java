/** Where the texts of the window become words. */
@NullMarked
package org.kisiwa.ui.text;

import org.jspecify.annotations.NullMarked;
