/** The window's frame: menus, navigation, headline figures and status. */
@NullMarked
package org.kisiwa.ui.shell;

import org.jspecify.annotations.NullMarked;
