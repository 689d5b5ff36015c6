/** The Sensitivity page. */
@NullMarked
package org.kisiwa.ui.sensitivity;

import org.jspecify.annotations.NullMarked;
