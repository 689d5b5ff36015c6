/** The project and its file. */
@NullMarked
package org.kisiwa.project;

import org.jspecify.annotations.NullMarked;
