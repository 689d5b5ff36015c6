/** The Design page. */
@NullMarked
package org.kisiwa.ui.design;

import org.jspecify.annotations.NullMarked;
