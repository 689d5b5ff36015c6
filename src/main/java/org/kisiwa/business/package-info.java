/** The operator's accounts: income, returns and payback. */
@NullMarked
package org.kisiwa.business;

import org.jspecify.annotations.NullMarked;
