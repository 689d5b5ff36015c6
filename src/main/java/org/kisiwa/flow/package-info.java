/** What a plant did: the flows of a step, and the totals of a year. */
@NullMarked
package org.kisiwa.flow;

import org.jspecify.annotations.NullMarked;
