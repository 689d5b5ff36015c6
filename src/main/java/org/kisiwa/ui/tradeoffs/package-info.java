/** The Trade-offs page. */
@NullMarked
package org.kisiwa.ui.tradeoffs;

import org.jspecify.annotations.NullMarked;
