/** The framework in which inputs are declared, and their values. */
@NullMarked
package org.kisiwa.input;

import org.jspecify.annotations.NullMarked;
