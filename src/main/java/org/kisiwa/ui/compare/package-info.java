/** The Compare page. */
@NullMarked
package org.kisiwa.ui.compare;

import org.jspecify.annotations.NullMarked;
