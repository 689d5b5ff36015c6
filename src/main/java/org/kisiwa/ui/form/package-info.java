/** Controls that edit the inputs of a scenario. */
@NullMarked
package org.kisiwa.ui.form;

import org.jspecify.annotations.NullMarked;
