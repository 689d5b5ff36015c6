/** What a plant costs over its life. */
@NullMarked
package org.kisiwa.economics;

import org.jspecify.annotations.NullMarked;
