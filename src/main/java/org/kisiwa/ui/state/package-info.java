/** The model of the window: the open project, the selection, the results, and the threads that work on them. */
@NullMarked
package org.kisiwa.ui.state;

import org.jspecify.annotations.NullMarked;
