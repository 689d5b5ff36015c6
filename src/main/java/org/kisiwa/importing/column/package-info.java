/** Which column holds which quantity, and in what unit. */
@NullMarked
package org.kisiwa.importing.column;

import org.jspecify.annotations.NullMarked;
