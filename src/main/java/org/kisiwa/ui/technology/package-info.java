/** The Technology page. */
@NullMarked
package org.kisiwa.ui.technology;

import org.jspecify.annotations.NullMarked;
