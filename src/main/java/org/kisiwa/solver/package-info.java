/** Optimisers that know nothing of microgrids, and the threads that serve them. */
@NullMarked
package org.kisiwa.solver;

import org.jspecify.annotations.NullMarked;
