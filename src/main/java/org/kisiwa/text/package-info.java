/** Messages, numbers and names, and how they become words. */
@NullMarked
package org.kisiwa.text;

import org.jspecify.annotations.NullMarked;
