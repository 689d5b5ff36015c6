/** Results as files for other people. */
@NullMarked
package org.kisiwa.report;

import org.jspecify.annotations.NullMarked;
