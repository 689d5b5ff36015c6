/** The one ledger of what a plant costs. */
@NullMarked
package org.kisiwa.cost;

import org.jspecify.annotations.NullMarked;
