/** The Load page. */
@NullMarked
package org.kisiwa.ui.load;

import org.jspecify.annotations.NullMarked;
