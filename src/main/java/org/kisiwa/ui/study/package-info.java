/** Shows results, and studies that run in the background. */
@NullMarked
package org.kisiwa.ui.study;

import org.jspecify.annotations.NullMarked;
