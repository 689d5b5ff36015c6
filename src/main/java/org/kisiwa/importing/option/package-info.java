/** What the user says about a file, and the questions that a file leaves open. */
@NullMarked
package org.kisiwa.importing.option;

import org.jspecify.annotations.NullMarked;
