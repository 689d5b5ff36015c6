/** What an engineer would say of the inputs, the design and each step. */
@NullMarked
package org.kisiwa.advice;

import org.jspecify.annotations.NullMarked;
