/** Immutable records: inputs, equipment, scenarios, and the results that pass between packages. */
@NullMarked
package org.kisiwa.model;

import org.jspecify.annotations.NullMarked;
