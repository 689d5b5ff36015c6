/** Dialogs, file choosers and the other services that pages use. */
@NullMarked
package org.kisiwa.ui.platform;

import org.jspecify.annotations.NullMarked;
