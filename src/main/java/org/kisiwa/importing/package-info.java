/** Other people's files, read into series. */
@NullMarked
package org.kisiwa.importing;

import org.jspecify.annotations.NullMarked;
