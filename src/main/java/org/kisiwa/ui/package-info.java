/** The window's entry. */
@NullMarked
package org.kisiwa.ui;

import org.jspecify.annotations.NullMarked;
