/** The Finance page. */
@NullMarked
package org.kisiwa.ui.finance;

import org.jspecify.annotations.NullMarked;
