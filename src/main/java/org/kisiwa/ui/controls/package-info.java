/** Controls and dialogs that several pages use. */
@NullMarked
package org.kisiwa.ui.controls;

import org.jspecify.annotations.NullMarked;
