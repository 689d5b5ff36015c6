/** Controllers: they turn gestures into edits and jobs. */
@NullMarked
package org.kisiwa.ui.actions;

import org.jspecify.annotations.NullMarked;
