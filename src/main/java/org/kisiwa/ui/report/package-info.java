/** The Report page. */
@NullMarked
package org.kisiwa.ui.report;

import org.jspecify.annotations.NullMarked;
