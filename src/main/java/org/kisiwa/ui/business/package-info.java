/** The Business case page. */
@NullMarked
package org.kisiwa.ui.business;

import org.jspecify.annotations.NullMarked;
