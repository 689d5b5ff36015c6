/** The weather and load of a site, as they were entered or imported. */
@NullMarked
package org.kisiwa.data;

import org.jspecify.annotations.NullMarked;
