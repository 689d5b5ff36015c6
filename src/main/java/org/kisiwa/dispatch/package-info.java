/** The best schedule for a day, and what a plant does under stress. */
@NullMarked
package org.kisiwa.dispatch;

import org.jspecify.annotations.NullMarked;
