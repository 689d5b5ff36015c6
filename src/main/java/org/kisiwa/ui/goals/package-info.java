/** The Goals page. */
@NullMarked
package org.kisiwa.ui.goals;

import org.jspecify.annotations.NullMarked;
