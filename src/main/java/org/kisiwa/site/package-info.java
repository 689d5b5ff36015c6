/** Where a site is, and the inputs that shape its weather and load. */
@NullMarked
package org.kisiwa.site;

import org.jspecify.annotations.NullMarked;
