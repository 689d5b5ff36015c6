/** Money and time over a project. */
@NullMarked
package org.kisiwa.finance;

import org.jspecify.annotations.NullMarked;
