/** Kisiwa's entry point. Its Java types serve this program alone and are no library interface. */
@NullMarked
package org.kisiwa;

import org.jspecify.annotations.NullMarked;
