/** The Day ahead page. */
@NullMarked
package org.kisiwa.ui.dayahead;

import org.jspecify.annotations.NullMarked;
